using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Makes a place of what any reader has found, under the same rules as the form for adding one.</summary>
/// <param name="warn">Hears of the values that are left out of a place.</param>
internal sealed class RowRules(Region region, Member? owner, Action<string> warn)
{
    private const int MostWarnings = 20;
    private const int LongestShownChoice = 40;

    private readonly HashSet<string> _unknownChoices = [];

    public FileRow Apply(RawPlace raw)
    {
        var details = ReadDetails(raw);
        if (details.IsRefused)
            return new FileRow(raw.Number, details.Refusal);

        return new FileRow(raw.Number, ImportRow.OfFile(raw.Number, details.Value, owner));
    }

    // Anything but a plain "no" makes the place fragile, since a true point cannot be taken back once it is public.
    private static bool IsMarkedFragile(RawPlace raw)
    {
        var mark = raw[Column.Fragile];
        return mark is not null && Columns.Fold(mark) is not ("false" or "no" or "не" or "0" or "");
    }

    // Other apps have one field for both, with words such as "водопад".
    private static bool NamesKindAsCategory(RawPlace raw) =>
        raw[Column.Category] is { } text
        && !ChoiceWords.Categories.ContainsKey(Columns.Fold(text))
        && KindWords.Find(text) is not null;

    // An export names the kind even where the title gave it, and that is no one's choice.
    private static PlaceDetails WithoutRepeatedKind(PlaceDetails details) =>
        details.ChosenKind is { } kind && kind == KindWords.InTitle(details.Title)
            ? details with
            {
                ChosenKind = null,
            }
            : details;

    private static string UnknownChoice(int row, Column column, string text)
    {
        var name = column.ToWireName();
        var shown = UserText.Shorten(text, LongestShownChoice);
        return T(
            $"Ред {row}: {name} „{shown}“ е непознато и остава празно.",
            $"Row {row}: the {name} “{shown}” is unknown, and is left empty."
        );
    }

    private Result<PlaceDetails> ReadDetails(RawPlace raw)
    {
        if (raw.Problem is not null)
            return Refusal.Unreadable(raw.Problem);

        var geometryInCell = StructuredCells.ReadGeometry(raw[Column.Geometry]);
        if (geometryInCell is { IsRefused: true })
            return geometryInCell.Refusal;

        var properties = StructuredCells.ReadProperties(raw[Column.Properties]);
        if (properties is { IsRefused: true })
            return properties.Refusal;

        var geometry = geometryInCell?.Value ?? raw.Geometry;
        if (geometry is { IsEmpty: true })
            geometry = null;

        var position = RowPosition.Read(raw, geometry, region);
        if (position.IsRefused)
            return position.Refusal;

        var input = InputOf(raw, position.Value, geometry, properties?.Value);
        return input.ApplyTo(current: null, region).Map(WithoutRepeatedKind);
    }

    private PlaceInput InputOf(RawPlace raw, Position position, Geometry? geometry, string? properties) =>
        new()
        {
            // Coordinates read the same in either language, so a second import knows a nameless place by them.
            Title = raw[Column.Title] ?? position.ToDisplay(),
            Description = raw[Column.Description],
            City = raw[Column.City],
            Category = NamesKindAsCategory(raw) ? null : Choose(raw, Column.Category, ChoiceWords.Categories),
            Kind = ChooseKind(raw),
            Price = Choose(raw, Column.Price, ChoiceWords.Prices),
            Access = Choose(raw, Column.Access, ChoiceWords.Accesses),
            Danger = Choose(raw, Column.Danger, ChoiceWords.Dangers),
            IsFragile = IsMarkedFragile(raw),
            Latitude = position.Latitude,
            Longitude = position.Longitude,
            ShapeText = geometry is null or Point ? null : GeoJson.Write(geometry),
            Extras = new(PlaceDetails.ElevationOf(geometry), properties),
        };

    private string? ChooseKind(RawPlace raw)
    {
        var text = raw[Column.Kind] ?? (NamesKindAsCategory(raw) ? raw[Column.Category] : null);
        if (text is null or PlaceInput.NoKind)
            return text;

        return KindWords.Find(text)?.ToWireName() ?? Choose(raw, Column.Kind, ChoiceWords.OnlyNotKnown);
    }

    // Other apps have categories of their own, so an unknown word is only a warning and the row is still imported.
    private string? Choose(RawPlace raw, Column column, IReadOnlyDictionary<string, string?> words)
    {
        if (raw[column] is not { } text)
            return null;
        if (words.TryGetValue(Columns.Fold(text), out var choice))
            return choice;

        // Each unknown word is mentioned only once.
        if (_unknownChoices.Count < MostWarnings && _unknownChoices.Add(text))
            warn(UnknownChoice(raw.Number, column, text));
        return null;
    }
}
