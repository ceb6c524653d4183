using System.Text.Json.Serialization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Catalog;

/// <summary>A place as the API gives it.</summary>
/// <param name="Province">The province's Bulgarian name, derived from the position.</param>
/// <param name="Author">Null for a former member, and for the places that came with the site.</param>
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
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double? DistanceKm)
{
    public static PlaceJson Of(Place place, PublicAddress address, double? distanceKm = null) => new(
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
        [.. place.Photos.Select(photo => new PhotoJson(photo.Url))],
        place.Likes,
        place.Views,
        Author: null,
        place.CreatedAt.UtcDateTime,
        place.Version,
        distanceKm is { } km ? Math.Round(km, 3) : null);
}

internal sealed record PhotoJson(string Url);
