using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Unpopular.Host.Web;

/// <summary>
/// Lowers what is logged about a hang-up to a debug line. Marten and Wolverine log a cancelled query as an error
/// before the pipeline sees it, and the framework's own filters cannot look at the exception.
/// </summary>
internal sealed class HangUpLogFilter(LoggerFactory inner, IHttpContextAccessor requests) : ILoggerFactory
{
    public static void AddTo(IServiceCollection services)
    {
        services.AddSingleton<LoggerFactory>();
        services.Replace(ServiceDescriptor.Singleton<ILoggerFactory, HangUpLogFilter>());
    }

    public ILogger CreateLogger(string categoryName) => new Filtered(inner.CreateLogger(categoryName), requests);

    public void AddProvider(ILoggerProvider provider) => inner.AddProvider(provider);

    // The services dispose of the inner factory.
    public void Dispose() { }

    private sealed class Filtered(ILogger inner, IHttpContextAccessor requests) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => inner.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => inner.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            var isHangUp = logLevel >= LogLevel.Warning && HangUps.Explain(exception, requests.HttpContext);
            inner.Log(isHangUp ? LogLevel.Debug : logLevel, eventId, state, exception, formatter);
        }
    }
}
