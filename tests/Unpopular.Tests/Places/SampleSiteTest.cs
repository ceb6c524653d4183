namespace Unpopular.Tests.Places;

/// <summary>A test that only reads the site of <see cref="Sites.SamplePlaces"/>.</summary>
public abstract class SampleSiteTest : IAsyncLifetime
{
    private protected Visitor Anyone { get; private set; }

    public async ValueTask InitializeAsync()
    {
        var site = await Sites.Sample;
        Anyone = site.Anyone;
    }

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
