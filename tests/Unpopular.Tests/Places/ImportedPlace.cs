namespace Unpopular.Tests.Places;

internal sealed record ImportedPlace(long Id, string Page)
{
    public string Api => $"/api/v1/places/{Id}";
}
