using System.Globalization;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <param name="After">The last id of the previous page, or for provinces how many came before.</param>
/// <param name="Period">In which a place was added, both ends included.</param>
internal sealed record OgcQuery(int Limit, long After, Geometry? Box, (DateTime From, DateTime To)? Period)
{
    private const int LargestLimit = 10_000;

    private static readonly string[] Moments = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd"];

    /// <summary>The standard demands a refusal of any parameter that the service does not know.</summary>
    public static QueryReader Only(IQueryCollection given, params string[] known)
    {
        var query = new QueryReader(given);
        foreach (var name in given.Keys.Except([.. known, "f"]))
            query.Refuse(name, T("Няма такъв параметър.", "There is no such parameter."));
        query.Parsed("f", format => format is "json" or "geojson" ? format : null, () => "json");
        return query;
    }

    public static Result<OgcQuery> Read(IQueryCollection given)
    {
        var query = Only(given, "limit", "cursor", "bbox", "datetime");
        return query.Finish(
            new OgcQuery(
                (int)
                    Math.Min(
                        query.Parsed<long?>(
                            "limit",
                            text => Digits.Parse(text) is > 0 and var limit ? limit : null,
                            () => T("цяло число от 1", "a whole number from 1")
                        ) ?? 100,
                        LargestLimit
                    ),
                query.Parsed("cursor", Digits.Parse, () => T("стойност от връзката next", "a value from the link next"))
                    ?? 0,
                query.Parsed("bbox", ReadBox, () =>
                    T("4 или 6 числа, с дължината първа", "4 or 6 numbers, the longitude first")
                ),
                query.Parsed("datetime", ReadPeriod, () =>
                    T("момент или период по RFC 3339", "an RFC 3339 moment or interval")
                )
            )
        );
    }

    private static Geometry? ReadBox(string text) =>
        Bounds.Parse(
            text.Split(',') is [var west, var south, _, var east, var north, _] && Degrees.ParseList(text) is not []
                ? $"{west},{south},{east},{north}"
                : text
        )
            is not { } box
            ? null
        : box.West <= box.East ? Rectangle(box)
        : new GeometryCollection([Rectangle(box with { East = 180 }), Rectangle(box with { West = -180 })]);

    private static Geometry Rectangle(Bounds box) =>
        GeometryFactory.Default.ToGeometry(new(box.West, box.East, box.South, box.North));

    private static (DateTime, DateTime)? ReadPeriod(string text) =>
        text.Split('/') is { Length: <= 2 } ends
        && ends.Any(end => end is not ("" or ".."))
        && ReadMoment(ends[0], DateTime.MinValue) is { } from
        && ReadMoment(ends[^1], DateTime.MaxValue) is { } to
        && from <= to
            ? (from, to)
            : null;

    // An unescaped "+" of an offset arrives as a space.
    private static DateTime? ReadMoment(string text, DateTime open) =>
        text is "" or ".." ? DateTime.SpecifyKind(open, DateTimeKind.Utc)
        : DateTimeOffset.TryParseExact(
            text.Replace(' ', '+').ToUpperInvariant(),
            Moments,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var moment
        )
            ? moment.UtcDateTime
        : null;
}
