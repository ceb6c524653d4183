namespace Unpopular.Tests.Faults;

/// <summary>Two real processes that serve one site.</summary>
public sealed class TwoNodes : IAsyncLifetime
{
    internal Installation Site { get; private set; } = null!;

    internal RunningProgram First { get; private set; } = null!;

    internal RunningProgram Second { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Site = await Installation.CreateAsync();
        First = Site.Serve();
        Second = Site.Serve();
    }

    public async ValueTask DisposeAsync()
    {
        await Second.DisposeAsync();
        await First.DisposeAsync();
        await Site.DisposeAsync();
    }

    /// <summary>Starts the first node again if a test has killed it.</summary>
    internal async Task ReviveAsync()
    {
        if (!First.Process.HasExited)
            return;

        await First.DisposeAsync();
        First = Site.Serve();
    }
}
