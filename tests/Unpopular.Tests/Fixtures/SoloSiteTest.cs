namespace Unpopular.Tests.Fixtures;

/// <summary>
/// A test on a site that serves one test at a time. It may put the clock forward, and compare the whole site before
/// and after a step. The site still holds whatever earlier tests left there.
/// </summary>
[Collection("Solo site")]
public abstract class SoloSiteTest : IAsyncLifetime
{
    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(() => TestSite.StartAsync());

    /// <summary>For the class fixtures of these tests, which take their turns with them.</summary>
    internal static Task<TestSite> SoloSite => Started.Value;

    private protected TestSite Site { get; private set; }

    public async ValueTask InitializeAsync() => Site = await SoloSite;

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
