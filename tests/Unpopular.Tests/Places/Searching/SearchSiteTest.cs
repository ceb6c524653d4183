namespace Unpopular.Tests.Places.Searching;

public abstract class SearchSiteTest : IAsyncLifetime
{
    private protected Visitor Anyone { get; private set; }

    public async ValueTask InitializeAsync() => Anyone = await SearchSite.VisitAsync();

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
