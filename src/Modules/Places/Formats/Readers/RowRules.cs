using System.Text.Json;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Makes a place of what any reader has found, under the rules of the form.</summary>
internal sealed partial class RowRules(Region region, Member? owner, Action<string> warn)
{
    private const int MostWarnings = 20;

    private readonly HashSet<string> _unknownChoices = [];

    public FileRow Apply(RawPlace raw) =>
        new(
            raw.Number,
            raw.Problem is { } problem
                ? Refusal.Unreadable(problem)
                : Read(raw).Map(details => ImportRow.OfFile(raw.Number, details, owner))
        );

    private static Result<Geometry> ReadGeometry(string text)
    {
        try
        {
            // The library's reader recurses once for each level.
            if (Regex.Count(text, "collection", RegexOptions.IgnoreCase) > 30)
                throw new FormatException();
            var json = text.StartsWith('{') ? text : GeoJson.Write(new WKTReader().Read(text));
            return new JsonValueAt(JsonElement.Parse(json), "geometry").Read(GeoJson.ReadGeometry);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return Refusal.Invalid("geometry", T("Не е нито WKT, нито GeoJSON.", "Is neither WKT nor GeoJSON."));
        }
    }

    private static Result<string> ReadProperties(string text)
    {
        try
        {
            return new JsonValueAt(JsonElement.Parse(text), "properties").Read(json =>
                FeatureProperties.ReadCustom(json) ?? ""
            );
        }
        catch (JsonException)
        {
            return Refusal.Invalid("properties", T("Трябва да е обект в JSON.", "Must be a JSON object."));
        }
    }

    [GeneratedRegex(@"^[-+]?[0-9]+([.,][0-9]+)?(e[-+]?[0-9]+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex PlainNumber();

    private Result<PlaceDetails> Read(RawPlace raw)
    {
        var written = raw[Column.Geometry] is { } text ? ReadGeometry(text) : null;
        var properties = raw[Column.Properties] is { } own ? ReadProperties(own) : null;
        if ((written?.Refusal ?? properties?.Refusal) is { } unreadable)
            return unreadable;

        var geometry = (written?.Value ?? raw.Geometry) is { IsEmpty: false } found ? found : null;
        var position = ReadPosition(raw, geometry);
        if (position.IsRefused)
            return position.Refusal;

        var input = new PlaceInput
        {
            // The same in either language, so that a second import knows it.
            Title = raw[Column.Title] ?? position.Value.ToDisplay(),
            Description = raw[Column.Description],
            City = raw[Column.City],
            Category = Choose(raw, Column.Category, ChoiceWords.Categories),
            Price = Choose(raw, Column.Price, ChoiceWords.Prices),
            Access = Choose(raw, Column.Access, ChoiceWords.Accesses),
            Danger = Choose(raw, Column.Danger, ChoiceWords.Dangers),
            // Any mark but a plain no, since a point that has been published cannot be taken back.
            IsFragile =
                raw[Column.Fragile] is { } mark && Columns.Fold(mark) is not ("false" or "no" or "не" or "0" or ""),
            Latitude = position.Value.Latitude,
            Longitude = position.Value.Longitude,
            ShapeText = geometry is null or Point ? null : GeoJson.Write(geometry),
            Extras = new(
                PlaceDetails.ElevationOf(geometry),
                properties?.Value is { Length: > 0 } custom ? custom : null
            ),
        };
        return input.ApplyTo(current: null, region);
    }

    // Apps write 0,0 where they have no position.
    private Result<Position> ReadPosition(RawPlace raw, Geometry? geometry)
    {
        var (latitude, longitude) = (raw[Column.Latitude], raw[Column.Longitude]);
        var given = latitude is not null && longitude is not null ? ReadPair(latitude, longitude) : null;
        if (given is not null && (given.IsRefused || given.Value != default))
            return given;
        if (geometry is not null && Outline.PinOf(geometry) is var pin && pin != default)
            return pin;
        if (
            (
                raw[Column.Location]
                ?? (
                    raw[Column.Link] is { Length: <= LocationParser.LongestText } link && MapLink.Find(link) is not null
                        ? link
                        : null
                )
            )
                is { } text
            && Parse(text) is var parsed
            && (parsed.IsRefused || parsed.Value != default)
        )
            return parsed;
        return Refusal.Unreadable(
            (latitude is null) == (longitude is null)
                ? raw.HasAddress
                    ? T("Има адрес, но няма позиция.", "It has an address, but no position.")
                    : T("Няма позиция.", "It has no position.")
                : latitude is null
                    ? T("Няма позиция: липсва ширината.", "It has no position: the latitude is missing.")
                    : T("Няма позиция: липсва дължината.", "It has no position: the longitude is missing.")
        );
    }

    private Result<Position> ReadPair(string latitude, string longitude)
    {
        if (!PlainNumber().IsMatch(latitude) || !PlainNumber().IsMatch(longitude))
            return Parse(
                $"{latitude.TrimStart('\'').Replace(',', '.')}; {longitude.TrimStart('\'').Replace(',', '.')}"
            );
        var given = new Position(
            Degrees.Parse(latitude.Replace(',', '.')) ?? double.MaxValue,
            Degrees.Parse(longitude.Replace(',', '.')) ?? double.MaxValue
        );
        var opposite = new Position(given.Longitude, given.Latitude);
        return !region.Contains(given) && region.Contains(opposite) ? opposite : given;
    }

    private Result<Position> Parse(string text) =>
        LocationParser.Parse(text, region, "location").Map(found => new Position(found.Latitude, found.Longitude));

    // Other apps have categories of their own, which must not cost a row its place.
    private string? Choose(RawPlace raw, Column column, IReadOnlyDictionary<string, string?> words)
    {
        if (raw[column] is not { } text)
            return null;
        if (words.TryGetValue(Columns.Fold(text), out var choice))
            return choice;
        if (_unknownChoices.Count < MostWarnings && _unknownChoices.Add(text))
            warn(
                T(
                    $"Ред {raw.Number}: {column.ToWireName()} „{UserText.Shorten(text, 40)}“ е непознато и остава празно.",
                    $"Row {raw.Number}: the {column.ToWireName()} “{UserText.Shorten(text, 40)}” is unknown, and is left empty."
                )
            );
        return null;
    }
}
