namespace Unpopular.Tests.Support;

/// <summary>A clock that runs like the real one, and can be put forward.</summary>
internal sealed class TestClock : TimeProvider
{
    private long _aheadTicks;

    public void Advance(TimeSpan time) => Interlocked.Add(ref _aheadTicks, time.Ticks);

    /// <summary>Lets pass the time that a person, unlike a bot, takes over a form.</summary>
    public void TakeAMoment() => Advance(TimeSpan.FromSeconds(1.5));

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddTicks(Interlocked.Read(ref _aheadTicks));
}
