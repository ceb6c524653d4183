using System.Collections.Concurrent;
using System.Diagnostics;

[assembly: AssemblyFixture(typeof(TestRun))]

namespace Unpopular.Tests.Support;

/// <summary>Starts shared servers when a test first needs them, and stops them at the end, the latest first.</summary>
public sealed class TestRun : IAsyncDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan PollingTime = TimeSpan.FromMilliseconds(50);

    private static readonly ConcurrentStack<Func<ValueTask>> Endings = new();

    public static void AtEnd(Func<ValueTask> ending) => Endings.Push(ending);

    public static Lazy<Task<T>> Shared<T>(Func<Task<T>> start)
        where T : IAsyncDisposable => new(() => StartSharedAsync(start));

    /// <summary>Runs shared work outside the context of the test that asks first, which ends with that test.</summary>
    public static Task<T> Apart<T>(Func<Task<T>> work)
    {
        using (ExecutionContext.SuppressFlow())
            return Task.Run(work);
    }

    /// <summary>Waits for what happens in the background.</summary>
    public static async Task Eventually(Func<Task<bool>> condition, string what)
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(waited.Elapsed < LongestWait, $"Waited in vain for {what}.");
            await Task.Delay(PollingTime);
        }
    }

    public static Task Eventually(Func<bool> condition, string what) =>
        Eventually(() => Task.FromResult(condition()), what);

    public async ValueTask DisposeAsync()
    {
        while (Endings.TryPop(out var ending))
            await ending();
    }

    private static async Task<T> StartSharedAsync<T>(Func<Task<T>> start)
        where T : IAsyncDisposable
    {
        var started = await Apart(start);
        AtEnd(started.DisposeAsync);
        return started;
    }
}
