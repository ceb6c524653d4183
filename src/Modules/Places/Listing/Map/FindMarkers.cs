namespace Unpopular.Places.Listing;

/// <summary>Asks for the markers in the part of a map that is in view.</summary>
internal sealed record FindMarkers(PlaceFilter Filter, Bounds View, int Zoom)
{
    public const int LargestZoom = 22;

    public static Result<FindMarkers> Read(QueryReader query, PlaceFilter filter)
    {
        var view = PlaceFilter.ReadBox(query, "view") ?? Bounds.World;
        var zoom = query.WholeNumber("zoom", 0, LargestZoom) ?? 0;
        return query.Finish(new FindMarkers(filter, view, zoom));
    }
}
