using NetTopologySuite.Geometries;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>Asks for one page of a collection's Features.</summary>
/// <param name="After">For places it is the last id already given, and for provinces how many came before.</param>
/// <param name="Period">A place must have been added within it.</param>
internal sealed record OgcQuery(int Limit, long After, Geometry? Box, OgcPeriod? Period)
{
    private const int DefaultLimit = 100;
    private const int LargestLimit = 10_000;

    // Any request may name its format with this parameter.
    private const string Format = "f";

    /// <summary>Gives a reader that refuses any unknown parameter or format, as the standard demands.</summary>
    public static QueryReader ReaderAllowing(IQueryCollection parameters, params string[] known)
    {
        var query = new QueryReader(parameters);
        foreach (var name in parameters.Keys.Except([.. known, Format]))
            query.Refuse(name, T("Няма такъв параметър.", "There is no such parameter."));

        // The format is only checked, since every answer is JSON.
        query.Parsed(Format, format => format is "json" or "geojson" ? format : null, expected: () => "json");
        return query;
    }

    public static Result<OgcQuery> Read(IQueryCollection parameters)
    {
        var query = ReaderAllowing(parameters, "limit", "cursor", "bbox", "datetime");
        var limit = query.Parsed("limit", ParseLimit, ExpectedLimit) ?? DefaultLimit;
        var after = query.Parsed("cursor", Digits.Parse, ExpectedCursor) ?? 0;
        var box = query.Parsed("bbox", ParseBox, ExpectedBox);
        var period = query.Parsed("datetime", OgcPeriod.Parse, ExpectedPeriod);
        return query.Finish(new OgcQuery(limit, after, box, period));
    }

    // The standard wants a limit that is too large lowered, and not refused.
    private static int? ParseLimit(string text)
    {
        if (Digits.Parse(text) is not { } limit || limit == 0)
            return null;

        return (int)Math.Min(limit, LargestLimit);
    }

    private static Geometry? ParseBox(string text)
    {
        if (Bounds.Parse(WithoutHeights(text)) is not { } box)
            return null;
        if (box.West <= box.East)
            return Rectangle(box);

        // The box crosses the 180th meridian, and is cut in two there.
        return new GeometryCollection([Rectangle(box with { East = 180 }), Rectangle(box with { West = -180 })]);
    }

    private static string WithoutHeights(string box)
    {
        var isAllNumbers = Degrees.ParseList(box).Length > 0;
        if (isAllNumbers && box.Split(',') is [var west, var south, _, var east, var north, _])
            return $"{west},{south},{east},{north}";

        return box;
    }

    private static Geometry Rectangle(Bounds box) =>
        GeometryFactory.Default.ToGeometry(new Envelope(box.West, box.East, box.South, box.North));

    private static string ExpectedLimit() => T("цяло число от 1", "a whole number from 1");

    private static string ExpectedCursor() => T("стойност от връзката next", "a value from the link next");

    private static string ExpectedBox() => T("4 или 6 числа, с дължината първа", "4 or 6 numbers, the longitude first");

    private static string ExpectedPeriod() => T("момент или период по RFC 3339", "an RFC 3339 moment or interval");
}
