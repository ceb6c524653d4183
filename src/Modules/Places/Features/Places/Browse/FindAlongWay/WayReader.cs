using NetTopologySuite.Geometries;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>Reads the lines of a GPX, KML or GeoJSON file, and passes over its points.</summary>
internal static class WayReader
{
    public const int MostMegabytes = 20;

    private const int MostBytes = MostMegabytes * 1024 * 1024;
    private const int MostLines = 500;

    private static string TooManyLines =>
        T($"Позволени са до {MostLines} линии.", $"At most {MostLines} lines are allowed.");

    private static string NoLines =>
        T("Тук няма трак, маршрут или линия.", "There is no track, route or line in this.");

    /// <param name="field">The name under which a fault of the file is reported.</param>
    public static Result<Corridor> ReadCorridor(Stream file, string field, double widthKm)
    {
        try
        {
            var lines = ReadLines(file, field);
            if (lines.IsRefused)
                return lines.Refusal;

            return new Corridor(lines.Value, widthKm);
        }
        catch (InvalidDataException fault)
        {
            return Refusal.Invalid(field, fault.Message);
        }
    }

    private static Result<List<Geometry>> ReadLines(Stream file, string field)
    {
        var lines = new List<Geometry>();
        var pointCount = 0;
        string? firstProblem = null;

        var source = PlaceSourceFile.Open(file, mostUnpacked: MostBytes);
        foreach (var entry in source.Read(warn: _ => { }))
        {
            firstProblem ??= entry.Problem;
            if (entry.Geometry is not { } geometry)
                continue;

            lines.AddRange(Outline.Lines(geometry));
            pointCount += geometry.NumPoints;
            if (pointCount > GeoJson.MostVertices)
                return Refusal.Invalid(field, GeoJson.TooManyVertices);
            if (lines.Count > MostLines)
                return Refusal.Invalid(field, TooManyLines);
        }

        if (lines.Count == 0)
            return Refusal.Invalid(field, firstProblem ?? NoLines);

        return lines;
    }
}
