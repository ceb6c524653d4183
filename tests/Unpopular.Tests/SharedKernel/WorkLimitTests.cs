using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.SharedKernel;

public sealed class WorkLimitTests
{
    [Fact]
    public async Task Heavy_work_waits_its_turn_and_is_turned_away_past_the_queue()
    {
        const int MostWaiting = 2;
        var mostRunning = Math.Clamp(Environment.ProcessorCount / 2, 1, 4);
        using var limit = new WorkLimit(MostWaiting);
        using var gate = new ManualResetEventSlim();

        var jobs = new List<Task>();
        for (var i = 0; i < 10; i++)
            jobs.Add(limit.RunAsync(() => gate.Wait(TimeSpan.FromMinutes(1)), CancellationToken.None));
        gate.Set();

        await Assert.ThrowsAnyAsync<Exception>(() => Task.WhenAll(jobs));
        Assert.Equal(mostRunning + MostWaiting, jobs.Count(job => job.IsCompletedSuccessfully));
    }
}
