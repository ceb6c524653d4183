using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Unpopular.Places.Catalog;

/// <summary>
/// What someone says about a place. In a change, a field that is left out stays as it is, and null clears it.
/// </summary>
internal class PlaceInput
{
    public const string NoKind = "none";

    // The setters note their names here, which tells a field that was given as null from one that was left out.
    private readonly HashSet<string> _givenFields = [];

    public string? Title
    {
        get;
        set => field = MarkAsGiven(value);
    }

    public string? Description
    {
        get;
        set => field = MarkAsGiven(value);
    }

    public string? City
    {
        get;
        set => field = MarkAsGiven(value);
    }

    public double? Latitude { get; set; }

    public double? Longitude { get; set; }

    /// <summary>Coordinates, a map link or a settlement's name, in place of latitude and longitude.</summary>
    public string? Location { get; set; }

    /// <summary>A GeoJSON LineString for a trail, a Polygon for an area, or any other geometry but a Point.</summary>
    public JsonElement? Shape
    {
        get;
        set
        {
            field = value;
            ShapeText = value?.ValueKind == JsonValueKind.Null ? null : value?.GetRawText();
        }
    }

    /// <summary>building, view, nature, art, venue or other.</summary>
    public string? Category
    {
        get;
        set => field = MarkAsGiven(value);
    }

    /// <summary>
    /// One of GET /kinds, or none. Without it the title decides. It also sets a category that is left out.
    /// </summary>
    public string? Kind
    {
        get;
        set => field = MarkAsGiven(value);
    }

    /// <summary>free, low, medium or high.</summary>
    public string? Price
    {
        get;
        set => field = MarkAsGiven(value);
    }

    /// <summary>wheelchair, easy, moderate or hard.</summary>
    public string? Access
    {
        get;
        set => field = MarkAsGiven(value);
    }

    /// <summary>none, low, medium or high.</summary>
    public string? Danger
    {
        get;
        set => field = MarkAsGiven(value);
    }

    /// <summary>Shows the public only a circle 2 km across, and no shape.</summary>
    public bool? IsFragile { get; set; }

    /// <summary>Forms and files give the shape here, as text.</summary>
    internal string? ShapeText
    {
        get;
        set => field = MarkAsGiven(value);
    }

    /// <summary>A form gives a kind only when a person has picked it.</summary>
    internal bool IsFromForm { get; init; }

    /// <summary>When this is null, the place keeps those that it has.</summary>
    internal GeoJsonExtras? Extras { get; set; }

    /// <summary>Lays the given fields over a place's details, and applies every rule for what members write.</summary>
    /// <param name="current">It is null for a new place.</param>
    internal Result<PlaceDetails> ApplyTo(PlaceDetails? current, Region region)
    {
        var position = ReadPosition(current?.Position, region);
        var shape = string.IsNullOrWhiteSpace(ShapeText) ? null : Outline.Read(ShapeText, region);

        List<FieldError?> errors = [];
        var before = current ?? new PlaceDetails(Title: "", position.Value);
        var details = WithTexts(before);
        details = WithLabels(details, errors);
        details = WithKind(details, current, errors);
        details = WithSpot(details, position.Value, shape?.Value);
        details = WithExtras(details, before);

        // Only a new position must lie in the region, so that a stored one does not block a change to another field.
        var isPositionNew = !position.IsRefused && position.Value != current?.Position;
        errors.AddRange(details.Errors(region).Where(error => isPositionNew || error.Field != "location"));
        errors.AddRange(position.Refusal?.Errors ?? []);
        errors.AddRange(shape?.Refusal?.Errors ?? []);
        errors.Add(FragileSpot.CheckTitle(details));
        errors.AddRange(CheckProfanity(details, current));
        if (Refusal.Of(errors) is { } invalid)
            return invalid;

        return details;
    }

    // Only new texts are checked, so that an imported one does not block a change to another field.
    private static IEnumerable<FieldError?> CheckProfanity(PlaceDetails details, PlaceDetails? current)
    {
        var texts = PlaceField.All.Where(field => field.Name is "title" or "description" or "city");
        var newTexts = texts.Where(text => current is null || text.Differs(current, details));
        return newTexts.Select(text => Profanity.Check(text.Name, text.Show(details)));
    }

    private Result<Position> ReadPosition(Position? current, Region region)
    {
        if (!string.IsNullOrWhiteSpace(Location))
            return LocationParser.ParseOrFindName(Location, region, "location").Map(found => found.ToPosition());

        if (Latitude is not null || Longitude is not null)
            return ReadCoordinates();

        // A location that was left out keeps the position, but one that was emptied asks for a new one.
        if (current is not null && Location is null)
            return current.Value;

        return Refusal.Invalid("location", T("Посочете къде е мястото.", "Say where the place is."));
    }

    private Result<Position> ReadCoordinates()
    {
        if (Latitude is < -90 or > 90)
            return Refusal.Invalid("latitude", T("Трябва да е от -90 до 90.", "Must be from -90 to 90."));
        if (Longitude is < -180 or > 180)
            return Refusal.Invalid("longitude", T("Трябва да е от -180 до 180.", "Must be from -180 to 180."));

        if (Latitude is null || Longitude is null)
        {
            var missingField = Latitude is null ? "latitude" : "longitude";
            var message = T("Ширината и дължината се задават заедно.", "Latitude and longitude go together.");
            return Refusal.Invalid(missingField, message);
        }

        return new Position(Latitude.Value, Longitude.Value);
    }

    private PlaceDetails WithTexts(PlaceDetails details)
    {
        var title = IsGiven(nameof(Title)) ? Title : details.Title;
        var description = IsGiven(nameof(Description)) ? Description : details.Description;
        var city = IsGiven(nameof(City)) ? City : details.City;

        var changed = details with { Title = title ?? "", Description = description ?? "", City = city };
        return changed.Tidied();
    }

    private PlaceDetails WithLabels(PlaceDetails details, List<FieldError?> errors) =>
        details with
        {
            Category = ReadLabel<Category>(nameof(Category), Category, details.Category, errors)
                ?? Catalog.Category.Other,
            Price = ReadLabel(nameof(Price), Price, details.Price, errors),
            Access = ReadLabel(nameof(Access), Access, details.Access, errors),
            Danger = ReadLabel(nameof(Danger), Danger, details.Danger, errors),
        };

    private PlaceDetails WithKind(PlaceDetails details, PlaceDetails? current, List<FieldError?> errors)
    {
        if (!IsGiven(nameof(Kind)))
            return details;
        if (UserText.Tidy(Kind) == NoKind)
            return details with { ChosenKind = null, HasNoKind = true };

        // A program that writes back the kind that it has read chooses nothing.
        var kind = ReadLabel(nameof(Kind), Kind, details.ChosenKind, errors);
        var isAsRead = !IsFromForm && current is not null && kind == current.Kind;
        if (isAsRead && (kind is null || details.Title == current!.Title))
            return details;

        var setsCategory = kind is not null && string.IsNullOrWhiteSpace(Category);
        return details with
        {
            ChosenKind = kind,
            HasNoKind = false,
            Category = setsCategory ? kind!.Value.Info().Category : details.Category,
        };
    }

    private PlaceDetails WithSpot(PlaceDetails details, Position position, string? shape) =>
        details with
        {
            Position = position,
            Shape = IsGiven(nameof(ShapeText)) ? shape : details.Shape,
            IsFragile = IsFragile ?? details.IsFragile,
        };

    private PlaceDetails WithExtras(PlaceDetails details, PlaceDetails before)
    {
        if (Extras is { } extras)
            return details with { Elevation = extras.Elevation, Properties = extras.Properties };

        // The elevation belongs to the old point, and a custom property that repeats an old text goes with that text.
        var hasMoved = details.Position != before.Position;
        string[] oldTexts = [before.Title, before.Description];
        string[] replacedTexts = [.. oldTexts.Except([details.Title, details.Description, ""])];
        return details with
        {
            Elevation = hasMoved ? null : before.Elevation,
            Properties = FeatureProperties.Without(before.Properties, replacedTexts),
        };
    }

    /// <summary>A blank word clears the label, and an unknown one adds an error.</summary>
    private TLabel? ReadLabel<TLabel>(string property, string? word, TLabel? current, List<FieldError?> errors)
        where TLabel : struct, Enum
    {
        if (!IsGiven(property))
            return current;

        var label = WireName.Parse<TLabel>(UserText.Tidy(word));
        if (label is null && !string.IsNullOrWhiteSpace(word))
        {
            var choices = string.Join(", ", WireName.All<TLabel>());
            var message = T($"Трябва да е едно от {choices}.", $"Must be one of {choices}.");
            errors.Add(new FieldError(property.ToLowerInvariant(), message));
        }

        return label;
    }

    private bool IsGiven(string property) => _givenFields.Contains(property);

    private string? MarkAsGiven(string? value, [CallerMemberName] string property = "")
    {
        _givenFields.Add(property);
        return value;
    }
}
