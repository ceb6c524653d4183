using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Unpopular.Places.Catalog;

/// <summary>What someone says about a place. In a change, a field that is left out stays as it is, and null clears it.</summary>
internal class PlaceInput
{
    private readonly HashSet<string> _given = [];

    public string? Title
    {
        get;
        set => field = Given(value);
    }

    public string? Description
    {
        get;
        set => field = Given(value);
    }

    public string? City
    {
        get;
        set => field = Given(value);
    }

    public double? Latitude { get; set; }

    public double? Longitude { get; set; }

    /// <summary>Coordinates or a map link, in place of latitude and longitude.</summary>
    public string? Location
    {
        get;
        set => field = Given(value);
    }

    /// <summary>A GeoJSON LineString for a trail, a Polygon for an area, or any other geometry but a Point.</summary>
    public JsonElement? Shape
    {
        get;
        set =>
            (field, ShapeText) = (
                value,
                value is { ValueKind: not JsonValueKind.Null } json ? json.GetRawText() : null
            );
    }

    /// <summary>building, view, nature, art, venue or other.</summary>
    public string? Category
    {
        get;
        set => field = Given(value);
    }

    /// <summary>free, low, medium or high.</summary>
    public string? Price
    {
        get;
        set => field = Given(value);
    }

    /// <summary>wheelchair, easy, moderate or hard.</summary>
    public string? Access
    {
        get;
        set => field = Given(value);
    }

    /// <summary>none, low, medium or high.</summary>
    public string? Danger
    {
        get;
        set => field = Given(value);
    }

    /// <summary>Shows the public only a circle 2 km across, and no shape.</summary>
    public bool? IsFragile { get; set; }

    internal string? ShapeText
    {
        get;
        set => field = Given(value);
    }

    /// <summary>What only GeoJSON has. Without it, both stay as they are.</summary>
    internal (double? Elevation, string? Properties)? Extras { get; set; }

    /// <summary>Applies every rule for what members write.</summary>
    /// <param name="current">Null for a new place.</param>
    internal Result<PlaceDetails> ApplyTo(PlaceDetails? current, Region region)
    {
        var errors = new List<FieldError?>();
        var position = ReadPosition(current?.Position, region);
        var (shape, shapeError) = Outline.Read(ShapeText, region);
        var details = new PlaceDetails(Pick(Title, current?.Title) ?? "", position.Value)
        {
            Description = Pick(Description, current?.Description) ?? "",
            City = Pick(City, current?.City),
            Shape = _given.Contains(nameof(ShapeText)) ? shape : current?.Shape,
            Category = Choose(Category, current?.Category, errors) ?? Catalog.Category.Other,
            Price = Choose(Price, current?.Price, errors),
            Access = Choose(Access, current?.Access, errors),
            Danger = Choose(Danger, current?.Danger, errors),
            IsFragile = IsFragile ?? current?.IsFragile ?? false,
            Elevation =
                Extras is { } extras ? extras.Elevation
                : position.Value == current?.Position ? current.Elevation
                : null,
            Properties = Extras is null ? current?.Properties : Extras.Value.Properties,
        }.Tidied();
        if (Extras is null && current is not null)
            details = details with
            {
                Properties = FeatureProperties.Without(
                    current.Properties,
                    [.. new[] { current.Title, current.Description }.Except([details.Title, details.Description, ""])]
                ),
            };

        errors.AddRange([
            .. details
                .Errors(region)
                .Where(error =>
                    error.Field != "location" || (!position.IsRefused && position.Value != current?.Position)
                ),
            .. position.Refusal?.Errors ?? [],
            shapeError,
        ]);
        errors.Add(FragileSpot.CheckTitle(details));

        // Only what is new, so that an imported text does not block a change to another field.
        errors.AddRange(
            PlaceField
                .All.Where(text =>
                    text.Name is "title" or "description" or "city"
                    && (current is null || text.Differs(current, details))
                )
                .Select(text => Profanity.Check(text.Name, text.Show(details)))
        );
        return Refusal.Of(errors) is { } refusal ? refusal : details;
    }

    private Result<Position> ReadPosition(Position? current, Region region) =>
        (Latitude, Longitude) switch
        {
            _ when !string.IsNullOrWhiteSpace(Location) => LocationParser
                .Parse(Location, region, "location")
                .Map(found => new Position(found.Latitude, found.Longitude)),
            (< -90 or > 90, _) => Refusal.Invalid(
                "latitude",
                T("Трябва да е от -90 до 90.", "Must be from -90 to 90.")
            ),
            (_, < -180 or > 180) => Refusal.Invalid(
                "longitude",
                T("Трябва да е от -180 до 180.", "Must be from -180 to 180.")
            ),
            ({ } latitude, { } longitude) => new Position(latitude, longitude),
            (null, null) when current is { } kept && Location is null => kept,
            (null, null) => Refusal.Invalid("location", T("Посочете къде е мястото.", "Say where the place is.")),
            _ => Refusal.Invalid(
                Latitude is null ? "latitude" : "longitude",
                T("Ширината и дължината се задават заедно.", "Latitude and longitude go together.")
            ),
        };

    private T Given<T>(T value, [CallerMemberName] string name = "")
    {
        _given.Add(name);
        return value;
    }

    private string? Pick(string? value, string? current, [CallerArgumentExpression(nameof(value))] string name = "") =>
        _given.Contains(name) ? value : current;

    private TEnum? Choose<TEnum>(
        string? value,
        TEnum? current,
        List<FieldError?> errors,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
        where TEnum : struct, Enum
    {
        if (!_given.Contains(name))
            return current;
        var chosen = WireName.Parse<TEnum>(UserText.Tidy(value));
        if (chosen is null && !string.IsNullOrWhiteSpace(value))
            errors.Add(
                new(
                    name.ToLowerInvariant(),
                    T("Трябва да е едно от ", "Must be one of ") + string.Join(", ", WireName.All<TEnum>()) + "."
                )
            );
        return chosen;
    }
}

internal sealed class PlaceEdit : PlaceInput
{
    /// <summary>The version of the place that this change starts from.</summary>
    public int? Version { get; set; }

    /// <summary>Why, for the place's author, in a suggestion or a moderator's edit.</summary>
    public string? Note { get; set; }
}
