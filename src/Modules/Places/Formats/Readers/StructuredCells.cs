using System.Text.Json;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Unpopular.Places.Formats;

/// <summary>Reads the two cells that hold more than plain text: a geometry, and custom properties.</summary>
internal static class StructuredCells
{
    // The library's reader of WKT recurses once for each nested collection, and too many would overflow the stack.
    private const int MostCollections = 30;

    private static Refusal NoGeometry =>
        Refusal.Invalid("geometry", T("Не е нито WKT, нито GeoJSON.", "Is neither WKT nor GeoJSON."));

    /// <summary>Reads WKT or GeoJSON, and gives null for a blank cell.</summary>
    public static Result<Geometry>? ReadGeometry(string? cell)
    {
        if (cell is null)
            return null;
        if (Regex.Count(cell, "collection", RegexOptions.IgnoreCase) > MostCollections)
            return NoGeometry;

        try
        {
            // WKT is turned into GeoJSON, so that both pass the same checks.
            var json = cell.StartsWith('{') ? cell : GeoJson.Write(new WKTReader().Read(cell));
            return new JsonValueAt(JsonElement.Parse(json), "geometry").Read(GeoJson.ReadGeometry);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return NoGeometry;
        }
    }

    /// <summary>Gives the custom properties as the text of an object, and null when the cell holds none.</summary>
    public static Result<string>? ReadProperties(string? cell)
    {
        if (cell is null)
            return null;

        try
        {
            var properties = new JsonValueAt(JsonElement.Parse(cell), "properties");

            // A result cannot hold null, so the empty text stands for no custom properties.
            var custom = properties.Read(json => FeatureProperties.ReadCustom(json) ?? "");
            return custom.Value is "" ? null : custom;
        }
        catch (JsonException)
        {
            return Refusal.Invalid("properties", T("Трябва да е обект в JSON.", "Must be a JSON object."));
        }
    }
}
