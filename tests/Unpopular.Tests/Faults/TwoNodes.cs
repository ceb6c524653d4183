namespace Unpopular.Tests.Faults;

/// <summary>Two real processes that serve one site.</summary>
public sealed class TwoNodes : Fixture
{
    internal Installation Installation { get; private set; } = null!;

    internal RunningProgram First { get; private set; } = null!;

    internal RunningProgram Second { get; private set; } = null!;

    public override async ValueTask InitializeAsync()
    {
        Installation = await OwnAsync(Installation.CreateAsync());
        First = Own(Installation.Serve());
        Second = Own(Installation.Serve());
    }

    /// <summary>Starts the first node again if a test has killed it.</summary>
    internal void Revive()
    {
        if (First.Process.HasExited)
            First = Own(Installation.Serve());
    }
}
