using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Unpopular.Tests.Support;

/// <summary>Keeps the warnings and errors that a site logs.</summary>
internal sealed class LogCollector : ILoggerProvider
{
    private readonly ConcurrentQueue<string> _complaints = new();

    public IReadOnlyCollection<string> Complaints => _complaints;

    public ILogger CreateLogger(string categoryName) => new Logger(categoryName, _complaints);

    public void Dispose() { }

    private sealed class Logger(string category, ConcurrentQueue<string> complaints) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (IsEnabled(logLevel))
            {
                complaints.Enqueue(
                    $"{category}: {formatter(state, exception)} {exception?.GetType()} {exception?.Message}"
                );
            }
        }
    }
}
