namespace Unpopular.Places.Shared;

/// <summary>A marker that the page itself holds, and the address to which it leads.</summary>
internal sealed record StillMarker(Marker Marker, string Link)
{
    public static StillMarker Of(Position position, MarkedPlace place, string link)
    {
        var marker = new Marker(position.Latitude, position.Longitude, Count: 1, Bounds.Around(position), place);
        return new StillMarker(marker, link);
    }
}
