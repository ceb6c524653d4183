using System.Text.Json;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>A Feature whose structure is right. The rules for places come next.</summary>
/// <param name="Geometry">Null is valid GeoJSON, though no place.</param>
internal sealed record FeatureInput(JsonValueAt Json, Geometry? Geometry)
{
    private const int LongestId = 200;

    private JsonValueAt Properties => Json["properties"];

    public static List<FeatureInput> ReadAll(JsonValueAt json)
    {
        // A bare geometry is refused for its own faults first, which says more.
        if (
            json["type"].Text is not ("Feature" or "FeatureCollection")
            && (json["coordinates"].IsAbsent, json["geometries"].IsAbsent) is not (true, true)
        )
            GeoJson.ReadGeometry(json);
        List<FeatureInput> all =
            GeoJson.ReadType(json, "Feature", "FeatureCollection") == "Feature"
                ? [Read(json)]
                : [.. json["features"].Items().Select(Read)];
        return all.Sum(feature => feature.Geometry?.NumPoints) <= GeoJson.MostVertices
            ? all
            : throw json.Fault(GeoJson.TooManyVertices);
    }

    public static FeatureInput Read(JsonValueAt json)
    {
        GeoJson.ReadType(json, "Feature");
        if (json["id"] is { IsAbsent: false, Value.ValueKind: not (JsonValueKind.String or JsonValueKind.Number) } id)
            throw id.Fault(T("Трябва да е текст или число.", "Must be a string or a number."));
        if (json["properties"].Value.ValueKind != JsonValueKind.Null)
            _ = json["properties"].Members();
        return new(
            json,
            json["geometry"].Value.ValueKind == JsonValueKind.Null ? null : GeoJson.ReadGeometry(json["geometry"])
        );
    }

    /// <summary>The id as JSON, which tells a number from a string.</summary>
    public Result<string> ReadId() =>
        Json["id"]
            .Read(id =>
                id.IsAbsent
                    ? throw id.Fault(
                        T(
                            "Липсва. Всеки Feature има нужда от id, текст или число.",
                            "Is missing. Each Feature needs an id, a string or a number."
                        )
                    )
                : UserText.CheckLine("id", id.Storable().ToString(), 1, LongestId) is { } error
                    ? throw id.Fault(error.Message)
                : id.Text is "." or ".." ? throw id.Fault(T("Не може да стои в адрес.", "Cannot stand in an address."))
                : JsonSerializer.Serialize(id.Value, SharedKernel.Text.Json.Options)
            );

    /// <summary>The version that it was read at, if it came from this site.</summary>
    public int? ReadVersion() =>
        FeatureProperties.OursIn(Properties).Contains("version")
        && Properties["version"].Value is { ValueKind: JsonValueKind.Number } version
        && version.TryGetInt32(out var number)
            ? number
            : null;

    /// <summary>Replaces all that a place says. Refusals are named by their paths.</summary>
    public Result<PlaceDetails> ApplyTo(PlaceDetails? current, Region region)
    {
        var input = Json.Read(_ => ToInput(current));
        var details = input.IsRefused ? input.Refusal : input.Value.ApplyTo(current, region);
        return input.IsRefused || !details.IsRefused
            ? details
            : Refusal.Invalid([.. details.Refusal.Errors.Select(error => error with { Field = PathOf(error.Field) })]);
    }

    private PlaceInput ToInput(PlaceDetails? current)
    {
        if (Geometry is null)
            throw Json["geometry"].Fault(T("Мястото има нужда от геометрия.", "A place needs a geometry."));
        if (GeoJson.ProblemWith(Geometry) is { } problem)
            throw Json["geometry"].Fault(problem);
        var shape = Geometry is Point ? null : GeoJson.Write(Geometry);
        var pin = shape is not null && shape == current?.Shape ? current.Position : Outline.PinOf(Geometry);
        return new()
        {
            Title = Text("title") ?? Text("name"),
            Description = Text("description"),
            City = Text("city"),
            Category = Text("category"),
            Price = Text("price"),
            Access = Text("access"),
            Danger = Text("danger"),
            IsFragile = Properties.IsAbsent ? null : Properties["isFragile"].OptionalBoolean(),
            Latitude = pin.Latitude,
            Longitude = pin.Longitude,
            ShapeText = shape,
            Extras = new(PlaceDetails.ElevationOf(Geometry), FeatureProperties.ReadCustom(Properties)),
        };

        string? Text(string name) => Properties.IsAbsent ? null : Properties[name].OptionalText();
    }

    private string PathOf(string field) =>
        FeatureProperties.Writable.Contains(field) ? $"{Properties.Path}.{field}" : Json["geometry"].Path;
}
