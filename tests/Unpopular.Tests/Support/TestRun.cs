using System.Collections.Concurrent;

[assembly: AssemblyFixture(typeof(TestRun))]

namespace Unpopular.Tests.Support;

/// <summary>Shared servers start when a test first needs them. This stops them, the latest first.</summary>
public sealed class TestRun : IAsyncDisposable
{
    private static readonly ConcurrentStack<Func<ValueTask>> Endings = new();

    public static void AtEnd(Func<ValueTask> ending) => Endings.Push(ending);

    public static Lazy<Task<T>> Shared<T>(Func<Task<T>> start)
        where T : IAsyncDisposable =>
        new(async () =>
        {
            // Apart from the test that happens to ask first, whose context ends with it.
            Task<T> starting;
            using (ExecutionContext.SuppressFlow())
                starting = Task.Run(start);
            var started = await starting;
            AtEnd(started.DisposeAsync);
            return started;
        });

    /// <summary>Waits for what happens in the background.</summary>
    public static async Task Eventually(Func<Task<bool>> condition, string what)
    {
        for (var deadline = DateTime.UtcNow.AddSeconds(60); !await condition(); await Task.Delay(50))
            Assert.True(DateTime.UtcNow < deadline, $"Waited in vain for {what}.");
    }

    public async ValueTask DisposeAsync()
    {
        while (Endings.TryPop(out var ending))
            await ending();
    }
}
