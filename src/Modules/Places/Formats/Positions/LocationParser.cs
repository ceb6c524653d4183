namespace Unpopular.Places.Formats;

/// <summary>Finds the position in whatever a person pastes: coordinates in any usual form, or a map link.</summary>
internal static class LocationParser
{
    public const int LongestText = 2_000;

    private static string OutOfRange =>
        T(
            "Извън допустимото: ширината е от -90 до 90, а дължината от -180 до 180.",
            "Out of range: latitude runs from -90 to 90, and longitude from -180 to 180."
        );

    /// <summary>
    /// Also takes the name of a settlement or an area, for a person who sees the result. A file's words are no
    /// position.
    /// </summary>
    public static Result<ParsedLocation> ParseOrFindName(string? text, Region region, string field)
    {
        var parsed = Parse(text, region, field);
        if (!parsed.IsRefused || text is not { Length: <= LongestText } || region.Gazetteer.Find(text) is not { } named)
            return parsed;

        return new ParsedLocation(named.Position.Latitude, named.Position.Longitude, Swapped: false)
        {
            Name = named.Label.ToString(),
        };
    }

    /// <param name="region">It settles which number is the latitude, when the text does not say.</param>
    /// <param name="field">The name under which a refusal is reported.</param>
    public static Result<ParsedLocation> Parse(string? text, Region region, string field)
    {
        var tidy = UserText.Tidy(text);
        if (UserText.CheckParagraphs(field, tidy, least: 1, most: LongestText) is { } error)
            return Refusal.Invalid(error);

        var link = MapLink.Find(tidy);
        var reading = link is null ? CoordinateText.Read(tidy) : MapLink.Read(link);
        if (reading.Problem is not null)
            return Refusal.Invalid(field, reading.Problem);

        var given = reading.Position;
        var swapped = new Position(Latitude: given.Longitude, Longitude: given.Latitude);
        var isLongitudeFirst = !reading.IsOrderCertain && !region.Contains(given) && region.Contains(swapped);
        if (isLongitudeFirst)
            return new ParsedLocation(swapped.Latitude, swapped.Longitude, Swapped: true);

        if (!given.IsValid)
            return Refusal.Invalid(field, OutOfRange);

        return new ParsedLocation(given.Latitude, given.Longitude, Swapped: false);
    }
}
