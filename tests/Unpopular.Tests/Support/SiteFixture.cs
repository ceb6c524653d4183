namespace Unpopular.Tests.Support;

/// <summary>A site that the tests of one class share. They run one after another, in no fixed order.</summary>
public class SiteFixture : IAsyncLifetime
{
    internal TestSite Site { get; private set; } = null!;

    private protected virtual SiteOptions Options => new();

    public virtual async ValueTask InitializeAsync() => Site = await TestSite.StartAsync(Options);

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (Site is not null)
            await Site.DisposeAsync();
    }
}
