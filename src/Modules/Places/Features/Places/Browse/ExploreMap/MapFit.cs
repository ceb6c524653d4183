namespace Unpopular.Places.Browse.ExploreMap;

/// <param name="Bounds">Null when nothing matches.</param>
internal sealed record MapFit(Bounds? Bounds);
