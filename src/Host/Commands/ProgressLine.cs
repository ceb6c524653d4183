using System.Diagnostics;

namespace Unpopular.Host.Commands;

/// <summary>On standard error, once work has taken a while: one line that rewrites itself in a terminal, and a line now and then in a log.</summary>
internal sealed class ProgressLine
{
    private readonly Stopwatch _sinceShown = Stopwatch.StartNew();
    private bool _hasShown;

    public void Show(int done, int total)
    {
        if (done == total ? !_hasShown : _sinceShown.Elapsed.TotalSeconds < (Console.IsErrorRedirected ? 10 : 0.5))
            return;
        Console.Error.Write(
            T($"{done:N0} от {total:N0}", $"{done:N0} of {total:N0}")
                + (Console.IsErrorRedirected || done == total ? Environment.NewLine : "\r")
        );
        _hasShown = done < total;
        _sinceShown.Restart();
    }
}
