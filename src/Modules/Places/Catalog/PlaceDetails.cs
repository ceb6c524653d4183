using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Catalog;

/// <summary>What a person says about a place, and the rules for it, wherever it comes from.</summary>
public sealed record PlaceDetails(string Title, Position Position)
{
    public string Description { get; init; } = "";

    public string? City { get; init; }

    /// <summary>A trail or an area, as GeoJSON. See <see cref="Outline"/>.</summary>
    public string? Shape { get; init; }

    public Category Category { get; init; } = Category.Other;

    /// <summary>The kind that its author chose. Without one, its title decides.</summary>
    public Kind? ChosenKind { get; init; }

    /// <summary>Its author has said that it is of no kind, whatever its title suggests.</summary>
    public bool HasNoKind { get; init; }

    public Price? Price { get; init; }

    public Access? Access { get; init; }

    public Danger? Danger { get; init; }

    /// <summary>The public sees only a circle around it. See <see cref="FragileSpot"/>.</summary>
    public bool IsFragile { get; init; }

    /// <summary>The third number of a GeoJSON point, kept only to be given back.</summary>
    public double? Elevation { get; init; }

    /// <summary>A Feature's properties that are not ours, as the text of a JSON object.</summary>
    public string? Properties { get; init; }

    internal Kind? Kind => KindOf(Title, ChosenKind, HasNoKind);

    /// <summary>Its shape, or else its point.</summary>
    internal Geometry Geometry => Shape is null ? new Point(Coordinate) : GeoJson.Parse(Shape);

    /// <summary>How many characters its shape and its custom properties add to the document.</summary>
    internal int Weight => (Shape?.Length ?? 0) + (Properties?.Length ?? 0);

    private Coordinate Coordinate =>
        Elevation is null
            ? new Coordinate(Position.Longitude, Position.Latitude)
            : new CoordinateZ(Position.Longitude, Position.Latitude, Elevation.Value);

    internal static Kind? KindOf(string title, Kind? chosen, bool hasNone) =>
        hasNone ? null : chosen ?? KindWords.InTitle(title);

    internal static double? ElevationOf(Geometry? geometry) =>
        geometry is Point point && !double.IsNaN(point.Z) ? point.Z : null;

    internal PlaceDetails Tidied()
    {
        var city = Tidy(City);
        return this with { Title = Tidy(Title), Description = Tidy(Description), City = city.Length > 0 ? city : null };
    }

    internal List<FieldError> Errors(Region region)
    {
        FieldError?[] errors =
        [
            UserText.CheckLine("title", Title, least: 2, most: 120),
            UserText.CheckParagraphs("description", Description, least: 0, most: 10_000),
            UserText.CheckLine("city", City ?? "", least: 0, most: 80),
            region.Check(Position, "location"),
        ];
        return [.. errors.OfType<FieldError>()];
    }

    private static string Tidy(string? text) => UserText.Normalize(UserText.Tidy(text));
}
