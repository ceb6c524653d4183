using System.Text.Json;
using System.Text.Json.Serialization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>A place as the API gives it.</summary>
/// <param name="Province">The province's Bulgarian name, derived from the position.</param>
/// <param name="Author">Null for a former member, and for the places that came with the site.</param>
/// <param name="IsHidden">Present while it is hidden or waits for approval, when only its author and moderators get it.</param>
/// <param name="IsFragile">The position is then the centre of a circle 2 km across, except where its author or a moderator asks for this one place.</param>
/// <param name="Shape">Its trail or area, if it has one: any GeoJSON geometry but a Point.</param>
/// <param name="DistanceKm">From <c>near</c>, when that is given.</param>
internal sealed record PlaceJson(
    long Id,
    string Url,
    string Title,
    string Description,
    string? City,
    string? Province,
    double Latitude,
    double Longitude,
    Category Category,
    Price? Price,
    Access? Access,
    Danger? Danger,
    IReadOnlyList<PhotoJson> Photos,
    int Likes,
    long Views,
    string? Author,
    DateTime CreatedAt,
    int Version,
    bool IsFragile,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool IsHidden,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] JsonElement? Shape,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double? DistanceKm
)
{
    public static PlaceJson Of(Place place, PublicAddress address, string? author, double? distanceKm) =>
        new(
            place.Id,
            address.Of(place.Path),
            place.Details.Title,
            place.Details.Description,
            place.Details.City,
            Geography.Province.Find(place.Province)?.Name.Bulgarian,
            place.Details.Position.Latitude,
            place.Details.Position.Longitude,
            place.Details.Category,
            place.Details.Price,
            place.Details.Access,
            place.Details.Danger,
            [.. place.AsShown().Photos.Select(photo => PhotoJson.Of(photo, address))],
            place.Likes,
            place.Views,
            author,
            place.CreatedAt.UtcDateTime,
            place.Version,
            place.Details.IsFragile,
            place.IsHidden,
            place.Details.Shape is { } shape ? JsonElement.Parse(shape) : null,
            distanceKm is { } km ? Math.Round(km, 3) : null
        );
}

/// <param name="Width">Null, like the height, for a link from the original site.</param>
internal sealed record PhotoJson(string Id, string Url, int? Width, int? Height, string Caption, string Credit)
{
    public static PhotoJson Of(Photo photo, PublicAddress address) =>
        new(
            photo.Id,
            address.Of(photo.Url),
            photo.Stored?.Widths[^1],
            photo.Stored?.Height,
            photo.Caption,
            photo.Credit
        );
}
