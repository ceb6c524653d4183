using System.Threading.RateLimiting;

namespace Unpopular.SharedKernel.Security;

/// <summary>
/// Lets heavy work use half of the processors, so that page views keep the rest. When too much work is waiting, the
/// answer is 503.
/// </summary>
public class WorkLimit(int mostWaiting) : IDisposable
{
    private static readonly int MostAtOnce = Math.Clamp(Environment.ProcessorCount / 2, min: 1, max: 4);

    private readonly ConcurrencyLimiter _turns = new(
        new ConcurrencyLimiterOptions { PermitLimit = MostAtOnce, QueueLimit = mostWaiting }
    );

    public async Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        using var turn = await _turns.AcquireAsync(cancellationToken: cancellation);
        if (!turn.IsAcquired)
            throw new BadHttpRequestException("Too much work is waiting.", StatusCodes.Status503ServiceUnavailable);

        // The work gets a thread of its own, which leaves the pool's threads to requests.
        return await Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public void Dispose()
    {
        _turns.Dispose();
        GC.SuppressFinalize(this);
    }
}
