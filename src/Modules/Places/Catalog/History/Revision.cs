namespace Unpopular.Places.Catalog;

/// <summary>A version of a place. Only replaced ones are stored, since the place itself is the latest.</summary>
public sealed record Revision(
    string Id,
    long PlaceId,
    int Version,
    Change Change,
    PlaceDetails Details,
    IReadOnlyList<Photo> Photos
)
{
    internal static string IdOf(long placeId, int version) => $"{placeId}.{version}";

    internal static Revision Of(Place place) =>
        new(
            IdOf(place.Id, place.Version),
            place.Id,
            place.Version,
            place.LastChange,
            place.Revealed().Details,
            place.Photos
        );
}
