using System.Text.Json;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>A Feature whose structure is right. It has yet to pass the rules for places.</summary>
/// <param name="Geometry">GeoJSON allows it to be null, though a place needs one.</param>
internal sealed record FeatureInput(JsonValueAt Feature, Geometry? Geometry)
{
    private const int LongestId = 200;

    public JsonValueAt Id => Feature["id"];

    /// <summary>It was sent by itself, and not in a FeatureCollection.</summary>
    public bool IsWholeBody => Feature.Path is "";

    private JsonValueAt Properties => Feature["properties"];

    /// <summary>Reads a Feature or a FeatureCollection.</summary>
    /// <exception cref="JsonFaultException">It is neither, or is too large.</exception>
    public static List<FeatureInput> ReadAll(JsonValueAt json)
    {
        // A bare geometry is refused in any case, but its own faults say more than its wrong type does.
        if (IsBareGeometry(json))
            GeoJson.ReadGeometry(json);

        var type = GeoJson.ReadType(json, "Feature", "FeatureCollection");
        var items = type == "Feature" ? [json] : json["features"].Items();
        var features = items.Select(Read).ToList();

        var vertices = features.Sum(feature => feature.Geometry?.NumPoints ?? 0);
        if (vertices > GeoJson.MostVertices)
            throw json.Fault(GeoJson.TooManyVertices);

        return features;
    }

    /// <exception cref="JsonFaultException">It is no Feature.</exception>
    public static FeatureInput Read(JsonValueAt json)
    {
        GeoJson.ReadType(json, "Feature");

        var id = json["id"];
        if (!id.IsAbsent && id.Kind is not (JsonValueKind.String or JsonValueKind.Number))
            throw id.Fault(T("Трябва да е текст или число.", "Must be a string or a number."));

        // The properties and the geometry may each be null, but must not be missing.
        var properties = json["properties"];
        if (properties.Kind != JsonValueKind.Null)
            properties.ExpectObject();

        var geometry = json["geometry"];
        return new FeatureInput(json, geometry.Kind == JsonValueKind.Null ? null : GeoJson.ReadGeometry(geometry));
    }

    /// <summary>Gives the id as JSON, which tells a number from a string.</summary>
    public Result<string> ReadId() => Id.Read(CheckedId);

    /// <summary>Gives the version at which the Feature was read here, and null for one from elsewhere.</summary>
    public int? ReadVersion()
    {
        // In a Feature from elsewhere, "version" is only a custom property.
        if (!FeatureProperties.OursIn(Properties).Contains("version"))
            return null;

        var version = Properties["version"];
        if (version.Kind != JsonValueKind.Number || !version.Value.TryGetInt32(out var number))
            return null;

        return number;
    }

    /// <summary>Replaces all that a place says. Each error is named by its path in the JSON.</summary>
    /// <param name="current">It is null for a new place.</param>
    public Result<PlaceDetails> ApplyTo(PlaceDetails? current, Region region)
    {
        var input = Feature.Read(_ => ToInput(current));
        if (input.IsRefused)
            return input.Refusal;

        var details = input.Value.ApplyTo(current, region);
        if (details.IsRefused)
            return Refusal.Invalid([.. details.Refusal.Errors.Select(NamedByPath)]);

        return details;
    }

    private static bool IsBareGeometry(JsonValueAt json)
    {
        if (json["type"].Text is "Feature" or "FeatureCollection")
            return false;

        return !json["coordinates"].IsAbsent || !json["geometries"].IsAbsent;
    }

    private static string CheckedId(JsonValueAt id)
    {
        if (id.IsAbsent)
            throw id.Fault(IdIsMissing());

        var text = id.Storable().ToString();
        if (UserText.CheckLine("id", text, least: 1, most: LongestId) is { } error)
            throw id.Fault(error.Message);
        if (text is "." or "..")
            throw id.Fault(T("Не може да стои в адрес.", "Cannot stand in an address."));

        return JsonSerializer.Serialize(id.Value, Json.Options);
    }

    private static string IdIsMissing() =>
        T(
            "Липсва. Всеки Feature има нужда от id, текст или число.",
            "Is missing. Each Feature needs an id, a string or a number."
        );

    private PlaceInput ToInput(PlaceDetails? current)
    {
        var geometry = CheckedGeometry();
        var shape = geometry is Point ? null : GeoJson.Write(geometry);

        // Someone may have put the pin of a shape by hand, so it stays while the shape does.
        var pin = shape is not null && shape == current?.Shape ? current.Position : Outline.PinOf(geometry);

        var input = new PlaceInput
        {
            Title = TextOf("title") ?? TextOf("name"),
            Description = TextOf("description"),
            City = TextOf("city"),
            Category = TextOf("category"),
            Price = TextOf("price"),
            Access = TextOf("access"),
            Danger = TextOf("danger"),
            IsFragile = Property("isFragile")?.OptionalBoolean(),
            Latitude = pin.Latitude,
            Longitude = pin.Longitude,
            ShapeText = shape,
            Extras = new(PlaceDetails.ElevationOf(geometry), FeatureProperties.ReadCustom(Properties)),
        };

        if (
            FeatureProperties.OursIn(Properties).Contains(FeatureProperties.Kind)
            && TextOf(FeatureProperties.Kind) is { } kind
        )
        {
            input.Kind = kind;
        }

        return input;
    }

    private Geometry CheckedGeometry()
    {
        if (Geometry is null)
            throw Feature["geometry"].Fault(T("Мястото има нужда от геометрия.", "A place needs a geometry."));
        if (GeoJson.ProblemWith(Geometry) is { } problem)
            throw Feature["geometry"].Fault(problem);

        return Geometry;
    }

    private JsonValueAt? Property(string name) => Properties.IsAbsent ? null : Properties[name];

    private string? TextOf(string name) => Property(name)?.OptionalText();

    // Whatever is no property, such as the position, came from the geometry.
    private FieldError NamedByPath(FieldError error)
    {
        var isProperty = FeatureProperties.Writable.Contains(error.Field);
        var path = isProperty ? $"{Properties.Path}.{error.Field}" : Feature["geometry"].Path;
        return error with { Field = path };
    }
}
