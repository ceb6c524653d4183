namespace Unpopular.Tests.Fixtures;

/// <summary>A costly starting state that is made once for all the tests of a class, which run one by one.</summary>
public abstract class Fixture : IAsyncLifetime
{
    private readonly Stack<IAsyncDisposable> _owned = new();

    internal TestSite Site { get; private protected set; }

    public abstract ValueTask InitializeAsync();

    public async ValueTask DisposeAsync()
    {
        while (_owned.TryPop(out var owned))
            await owned.DisposeAsync();

        GC.SuppressFinalize(this);
    }

    /// <summary>Waits for a site or a stand-in to start, and stops it after the last test of the class.</summary>
    private protected async Task<T> OwnAsync<T>(Task<T> starting)
        where T : IAsyncDisposable => Own(await starting);

    /// <summary>Stops what was started after the last test of the class.</summary>
    private protected T Own<T>(T started)
        where T : IAsyncDisposable
    {
        _owned.Push(started);
        return started;
    }
}
