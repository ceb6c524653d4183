namespace Unpopular.Places.Formats;

/// <param name="Swapped">The text gave the longitude first: only this order lies in the region.</param>
internal sealed record ParsedLocation(double Latitude, double Longitude, bool Swapped);

/// <summary>Finds the position in whatever a person pastes: coordinates in any usual form, or a link to a map.</summary>
internal static class LocationParser
{
    public const int LongestText = 2_000;

    /// <param name="field">The name under which a refusal is reported.</param>
    public static Result<ParsedLocation> Parse(string? text, Region region, string field)
    {
        var tidy = UserText.Tidy(text);
        if (UserText.CheckParagraphs(field, tidy, 1, LongestText) is { } error)
            return Refusal.Invalid(error);

        var reading = MapLink.Find(tidy) is { } link ? MapLink.Read(link) : CoordinateText.Read(tidy);
        if (reading.Problem is { } problem)
            return Refusal.Invalid(field, problem);

        var (given, opposite) = (reading.Position, new Position(reading.Position.Longitude, reading.Position.Latitude));
        if (!reading.IsOrderCertain && !region.Contains(given) && region.Contains(opposite))
            return new ParsedLocation(opposite.Latitude, opposite.Longitude, Swapped: true);

        return given.IsValid
            ? new ParsedLocation(given.Latitude, given.Longitude, Swapped: false)
            : Refusal.Invalid(
                new FieldError(
                    field,
                    T(
                        "Извън допустимото: ширината е от -90 до 90, а дължината от -180 до 180.",
                        "Out of range: latitude runs from -90 to 90, and longitude from -180 to 180."
                    )
                )
            );
    }
}

/// <summary>Two numbers as they were read, or why there are none.</summary>
internal sealed record Reading(Position Position, bool IsOrderCertain, string? Problem = null)
{
    public static Reading Failed(string problem) => new(default, IsOrderCertain: false, problem);
}
