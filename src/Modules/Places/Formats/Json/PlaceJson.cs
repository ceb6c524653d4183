using System.Text.Json;
using System.Text.Json.Serialization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>A place as the API gives it.</summary>
/// <param name="Province">The province's Bulgarian name, derived from the position.</param>
/// <param name="Author">Null for a former member, and for the places that came with the site.</param>
/// <param name="Kind">Its author's choice, or else what its title clearly says, or null.</param>
/// <param name="IsHidden">
/// Present while it is hidden or waits for approval, when only its author and moderators get it.
/// </param>
/// <param name="IsFragile">
/// The position is then the centre of a circle 2 km across, except where its author or a moderator asks for this one
/// place.
/// </param>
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
    Kind? Kind,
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
    // Three decimals of a kilometre are a metre.
    private const int DistanceDecimals = 3;

    public static PlaceJson Of(Place place, PublicAddress address, string? author, double? distanceKm)
    {
        var details = place.Details;
        return new PlaceJson(
            place.Id,
            Url: address.Of(place.Path),
            details.Title,
            details.Description,
            details.City,
            Province: Geography.Province.Find(place.Province)?.Name.Bulgarian,
            details.Position.Latitude,
            details.Position.Longitude,
            details.Category,
            details.Kind,
            details.Price,
            details.Access,
            details.Danger,
            Photos: [.. place.AsShown().Photos.Select(photo => PhotoJson.Of(photo, address))],
            place.Likes,
            place.Views,
            author,
            place.CreatedAt.UtcDateTime,
            place.Version,
            details.IsFragile,
            place.IsHidden,
            Shape: details.Shape is null ? null : JsonElement.Parse(details.Shape),
            DistanceKm: distanceKm is null ? null : Math.Round(distanceKm.Value, DistanceDecimals)
        );
    }
}
