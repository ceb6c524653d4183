using System.Threading.RateLimiting;

namespace Unpopular.SharedKernel.Security;

/// <summary>Lets heavy work use half of the processors, so that page views keep the rest. Past a queue, the answer is 503.</summary>
public class WorkLimit(int mostWaiting) : IDisposable
{
    private readonly ConcurrencyLimiter _turns = new(
        new() { PermitLimit = Math.Clamp(Environment.ProcessorCount / 2, 1, 4), QueueLimit = mostWaiting }
    );

    public async Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        using var turn = await _turns.AcquireAsync(cancellationToken: cancellation);
        if (!turn.IsAcquired)
            throw new BadHttpRequestException("Too much work is waiting.", StatusCodes.Status503ServiceUnavailable);
        // On a thread of its own, which leaves the pool to requests.
        return await Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public void Dispose()
    {
        _turns.Dispose();
        GC.SuppressFinalize(this);
    }
}
