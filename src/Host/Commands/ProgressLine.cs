using System.Diagnostics;

namespace Unpopular.Host.Commands;

/// <summary>
/// Shows on standard error how far long work has come. A terminal gets one line that rewrites itself, and a log gets a
/// new line now and then. Work that ends quickly shows nothing.
/// </summary>
internal sealed class ProgressLine
{
    private static readonly TimeSpan PauseInTerminal = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan PauseInLog = TimeSpan.FromSeconds(10);

    private readonly Stopwatch _sinceShown = Stopwatch.StartNew();
    private bool _showsUnfinishedWork;

    private static bool IsTerminal => !Console.IsErrorRedirected;

    public void Show(int done, int total)
    {
        var isFinished = done == total;
        if (!IsDue(isFinished))
            return;

        var progress = T($"{done:N0} от {total:N0}", $"{done:N0} of {total:N0}");
        if (IsTerminal && !isFinished)
            Console.Error.Write($"{progress}\r");
        else
            Console.Error.WriteLine(progress);

        _showsUnfinishedWork = done < total;
        _sinceShown.Restart();
    }

    private bool IsDue(bool isFinished)
    {
        if (isFinished)
            return _showsUnfinishedWork;

        var pause = IsTerminal ? PauseInTerminal : PauseInLog;
        return _sinceShown.Elapsed >= pause;
    }
}
