using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Catalog;

/// <summary>What a person says about a place, and the rules for it, wherever it comes from.</summary>
public sealed record PlaceDetails(string Title, Position Position)
{
    public string Description { get; init; } = "";

    public string? City { get; init; }

    /// <summary>See <see cref="Outline"/>.</summary>
    public string? Shape { get; init; }

    public Category Category { get; init; } = Category.Other;

    public Price? Price { get; init; }

    public Access? Access { get; init; }

    public Danger? Danger { get; init; }

    /// <summary>See <see cref="FragileSpot"/>.</summary>
    public bool IsFragile { get; init; }

    /// <summary>The third number of a GeoJSON point, kept only to be given back.</summary>
    public double? Elevation { get; init; }

    /// <summary>A Feature's properties that are not ours, as the text of a JSON object.</summary>
    public string? Properties { get; init; }

    /// <summary>Its shape, or else its point.</summary>
    internal Geometry Geometry =>
        Shape is not null
            ? GeoJson.Parse(Shape)
            : new Point(
                Elevation is { } z
                    ? new CoordinateZ(Position.Longitude, Position.Latitude, z)
                    : new Coordinate(Position.Longitude, Position.Latitude)
            );

    /// <summary>How many characters its shape and own properties add to it.</summary>
    internal int Weight => (Shape?.Length ?? 0) + (Properties?.Length ?? 0);

    internal static double? ElevationOf(Geometry? geometry) =>
        geometry is Point { Z: var z } && !double.IsNaN(z) ? z : null;

    internal PlaceDetails Tidied() =>
        this with
        {
            Title = UserText.Normalize(UserText.Tidy(Title)),
            Description = UserText.Normalize(UserText.Tidy(Description)),
            City = UserText.Normalize(UserText.Tidy(City)) is { Length: > 0 } city ? city : null,
        };

    internal List<FieldError> Errors(Region region)
    {
        FieldError?[] errors =
        [
            UserText.CheckLine("title", Title, 2, 120),
            UserText.CheckParagraphs("description", Description, 0, 10_000),
            UserText.CheckLine("city", City ?? "", 0, 80),
            region.Check(Position, "location"),
        ];
        return [.. errors.OfType<FieldError>()];
    }
}

public enum Category
{
    Building,
    View,
    Nature,
    Art,
    Venue,
    Other,
}

public enum Price
{
    Free,
    Low,
    Medium,
    High,
}

public enum Access
{
    Wheelchair,
    Easy,
    Moderate,
    Hard,
}

public enum Danger
{
    None,
    Low,
    Medium,
    High,
}
