using System.Text.Json;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Derives a row of <c>places.listing</c> from a place. Each property is a column, and those of PostgreSQL's geometric
/// and text search types are given as text.
/// </summary>
internal sealed class ListingRow(Place place)
{
    private static readonly JsonSerializerOptions ColumnNames = new(Json.Options)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public long Id => place.Id;

    public string Title => Details.Title;

    public Category Category => Details.Category;

    public Kind? Kind => Details.Kind;

    public List<Kind> LikelyKinds => field ??= Listing.LikelyKinds.Of(Details);

    public Price? Price => Details.Price;

    public Access? Access => Details.Access;

    public Danger? Danger => Details.Danger;

    public string? City => Details.City;

    public string? CityKey => Details.City is null ? null : SearchKeys.OfCity(Details.City);

    public string? Province => place.Province;

    public int Facet => Listing.Facet.Of(place);

    public Guid? OwnerId => place.OwnerId;

    public int Likes => place.Likes;

    public int Gem => GemScore.Of(place.Likes, place.Views);

    public DateTimeOffset CreatedAt => place.CreatedAt;

    public string LonLat => Tuple(Details.Position.Longitude, Details.Position.Latitude);

    public string OnSphere => Tuple(Details.Position.OnUnitSphere());

    /// <summary>The box around its shape, if it has one.</summary>
    public string? Extent
    {
        get
        {
            if (Details.Shape is null)
                return null;

            var box = Details.Geometry.EnvelopeInternal;
            return $"{Tuple(box.MinX, box.MinY)},{Tuple(box.MaxX, box.MaxY)}";
        }
    }

    public int Weight => Details.Weight;

    public JsonElement? Properties => Details.Properties is null ? null : JsonElement.Parse(Details.Properties);

    public string TitleKeys => string.Join(' ', SearchKeys.OfTitle(Details.Title));

    public string AllKeys => string.Join(' ', SearchKeys.OfPlace(Details).Concat(Tags));

    private IEnumerable<string> Tags =>
        [
            .. Kind is { } kind ? [TagKeys.Of(kind)] : LikelyKinds.Select(TagKeys.OfMention),
            .. TagKeys.OfSpot(Details.Position, Geography.Province.Find(place.Province)),
        ];

    private PlaceDetails Details => place.Details;

    /// <summary>Gives a query that selects the rows of these places, from one parameter.</summary>
    public static Sql SelectAll(IEnumerable<Place> places)
    {
        var json = JsonSerializer.Serialize(places.Select(one => new ListingRow(one)), ColumnNames);
        return $"select * from json_populate_recordset(null::places.listing, {json}::json)";
    }

    private static string Tuple(params double[] values)
    {
        var numbers = values.Select(value => FormattableString.Invariant($"{value}"));
        return $"({string.Join(',', numbers)})";
    }
}
