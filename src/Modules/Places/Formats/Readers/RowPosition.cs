using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Finds where a row's place is.</summary>
internal static partial class RowPosition
{
    // Apps write 0,0 where they have no position. The steps below also give it when they find none.
    private static readonly Position Nowhere = new(0, 0);

    /// <summary>Tries the latitude and longitude first, then the geometry, and then a location or a map link.</summary>
    public static Result<Position> Read(RawPlace raw, Geometry? geometry, Region region)
    {
        var fromPair = ReadPair(raw[Column.Latitude], raw[Column.Longitude], region);
        if (fromPair.IsRefused || fromPair.Value != Nowhere)
            return fromPair;

        var pin = geometry is null ? Nowhere : Outline.PinOf(geometry);
        if (pin != Nowhere)
            return pin;

        var fromText = ReadText(raw[Column.Location] ?? MapLinkIn(raw), region);
        if (fromText.IsRefused || fromText.Value != Nowhere)
            return fromText;

        return Refusal.Unreadable(WhatIsMissing(raw));
    }

    private static Result<Position> ReadPair(string? latitude, string? longitude, Region region)
    {
        if (latitude is null || longitude is null)
            return Nowhere;

        // Anything else, such as degrees and minutes, is read as if a person had pasted it.
        if (!PlainNumber().IsMatch(latitude) || !PlainNumber().IsMatch(longitude))
            return ReadText($"{Cleaned(latitude)}; {Cleaned(longitude)}", region);

        var given = new Position(ReadNumber(latitude), ReadNumber(longitude));
        var swapped = new Position(given.Longitude, given.Latitude);
        var areColumnsSwapped = !region.Contains(given) && region.Contains(swapped);
        return areColumnsSwapped ? swapped : given;
    }

    private static Result<Position> ReadText(string? text, Region region)
    {
        if (text is null)
            return Nowhere;

        return LocationParser.Parse(text, region, "location").Map(found => found.ToPosition());
    }

    // A number too large to parse stays too large, so that the rules refuse it as out of range.
    private static double ReadNumber(string cell) => Degrees.Parse(Cleaned(cell)) ?? double.MaxValue;

    // A spreadsheet may put an apostrophe before a cell, and write a decimal comma.
    private static string Cleaned(string cell) => cell.TrimStart('\'').Replace(',', '.');

    private static string? MapLinkIn(RawPlace raw)
    {
        var link = raw[Column.Link];
        if (link is null || link.Length > LocationParser.LongestText)
            return null;

        return MapLink.Find(link) is null ? null : link;
    }

    private static string WhatIsMissing(RawPlace raw)
    {
        var hasLatitude = raw[Column.Latitude] is not null;
        var hasLongitude = raw[Column.Longitude] is not null;
        if (hasLongitude && !hasLatitude)
            return T("Няма позиция: липсва ширината.", "It has no position: the latitude is missing.");
        if (hasLatitude && !hasLongitude)
            return T("Няма позиция: липсва дължината.", "It has no position: the longitude is missing.");
        if (raw.HasAddress)
            return T("Има адрес, но няма позиция.", "It has an address, but no position.");

        return T("Няма позиция.", "It has no position.");
    }

    [GeneratedRegex(@"^[-+]?[0-9]+([.,][0-9]+)?(e[-+]?[0-9]+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainNumber();
}
