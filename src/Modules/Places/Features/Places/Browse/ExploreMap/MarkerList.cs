namespace Unpopular.Places.Browse.ExploreMap;

internal sealed record MarkerList(IReadOnlyList<Marker> Items);
