namespace Unpopular.Tests.Fixtures;

/// <summary>A new site for one class of tests alone.</summary>
public sealed class EmptySite : Fixture
{
    public override async ValueTask InitializeAsync() => Site = await OwnAsync(TestSite.StartAsync());
}
