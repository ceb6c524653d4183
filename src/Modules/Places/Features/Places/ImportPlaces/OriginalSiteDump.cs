using System.Globalization;
using Unpopular.Places.ParseLocation;
using Unpopular.SharedKernel.Settings;
using Row = System.Collections.Generic.IReadOnlyDictionary<string, string?>;

namespace Unpopular.Places.Import;

/// <summary>Reads the places and photo links in a database dump of the original site.</summary>
internal static class OriginalSiteDump
{
    private static readonly string[] NeededColumns = ["place_id", "title", "placelocation"];

    public static string KeyOf(long placeId) => $"original:{placeId}";

    public static Result<ImportFile> Read(Stream file, Region region)
    {
        try
        {
            return Read(PgDump.Read(file, "places", "images"), region);
        }
        catch (InvalidDataException e)
        {
            return Refusal.Unreadable(e.Message);
        }
    }

    private static Result<ImportFile> Read(Dictionary<string, DumpTable> tables, Region region)
    {
        if (!tables.TryGetValue("places", out var places))
        {
            return Refusal.Unreadable(T(
                "Това не е архив на базата на стария сайт: няма таблица places.",
                "This is not a database dump of the original site: it has no table named places."));
        }

        if (NeededColumns.Except(places.Columns).FirstOrDefault() is { } missing)
        {
            return Refusal.Unreadable(T(
                $"Това не е архив на базата на стария сайт: таблица places няма колона {missing}.",
                $"This is not a database dump of the original site: its table places has no column {missing}."));
        }

        var images = (tables.GetValueOrDefault("images")?.Rows ?? []).OrderBy(image => Number(image, "image_id")).ToLookup(image => Number(image, "place_id"));
        var (rows, skipped, warnings) = (new Dictionary<string, ImportRow>(), new List<SkippedRow>(), new List<string>());
        foreach (var (index, values) in places.Rows.Index())
        {
            var place = ReadPlace(index + 1, values, region).Map(row => row with { Photos = ReadPhotos(images[Number(values, "place_id")], row, warnings) });
            if (place.IsRefused) skipped.Add(new(index + 1, place.Refusal.Message));
            else if (!rows.TryAdd(place.Value.Key, place.Value)) skipped.Add(new(index + 1, T("place_id: Повтаря се.", "place_id: Appears twice.")));
        }

        // Oldest first, so that our ids follow the order in which the places were added.
        return new ImportFile([.. rows.Values.OrderBy(row => row.CreatedAt)], skipped, warnings);
    }

    private static Result<ImportRow> ReadPlace(int number, Row values, Region region)
    {
        if (Number(values, "place_id") is not { } id) return Refusal.Invalid(new FieldError("place_id", T("Не е число.", "Is not a number.")));

        var createdAt = Date(values);
        if (createdAt is null && values.GetValueOrDefault("date") is { } date)
            return Refusal.Invalid(new FieldError("date", T($"„{date}“ не е дата като 2022-01-25 10:41:36+00.", $"“{date}” is not a date such as 2022-01-25 10:41:36+00.")));

        return LocationParser.Parse(values["placelocation"], region, "placelocation").Map(location => new ImportRow(
            number, KeyOf(id), PlaceSource.OriginalSite, ReadDetails(values, new(location.Latitude, location.Longitude)))
        {
            CreatedAt = createdAt,
            Views = Number(values, "views") ?? 0,
            IsHidden = values.GetValueOrDefault("visible") is "f" or "false",
        });
    }

    private static PlaceDetails ReadDetails(Row values, Position position) => new(values["title"] ?? "", position)
    {
        Description = values.GetValueOrDefault("description") ?? "",
        City = values.GetValueOrDefault("city"),
        Category = Coded(values, "category", first: 1, Category.Building, Category.View, Category.Nature, Category.Art, Category.Venue) ?? Category.Other,
        Price = Coded(values, "price", first: 1, Price.Free, Price.Low, Price.Medium, Price.High),
        Access = Coded(values, "accessibility", first: 2, Access.Wheelchair, Access.Easy, Access.Moderate, Access.Hard),
        Danger = Coded(values, "dangerous", first: 1, Danger.None, Danger.Low, Danger.Medium, Danger.High),
    };

    private static List<Photo> ReadPhotos(IEnumerable<Row> images, ImportRow place, List<string> warnings)
    {
        var photos = new List<Photo>();
        foreach (var image in images)
        {
            if (SettingReader.WebAddress(image.GetValueOrDefault("url") ?? "") is { } link)
            {
                photos.Add(new($"link-{place.Key.Split(':')[1]}-{photos.Count + 1}", Date(image) ?? place.CreatedAt ?? DateTimeOffset.UnixEpoch) { Link = link.AbsoluteUri });
                continue;
            }

            warnings.Add(T(
                $"Ред {place.Number}: пропусната е снимка, чиято връзка не е уеб адрес.",
                $"Row {place.Number}: a photo whose link is no web address was left out."));
        }

        return photos;
    }

    /// <summary>The original numbered its choices; any other number means that none was made.</summary>
    private static TEnum? Coded<TEnum>(Row values, string column, int first, params TEnum[] choices) where TEnum : struct =>
        Number(values, column) - first is >= 0 and var index && index < choices.Length ? choices[index] : null;

    private static long? Number(Row values, string column) =>
        long.TryParse(values.GetValueOrDefault(column)?.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    // Only PostgreSQL's own form: anything looser would have to guess between day and month.
    private static DateTimeOffset? Date(Row values) => DateTimeOffset.TryParseExact(
        values.GetValueOrDefault("date")?.Replace('T', ' '),
        ["yyyy-MM-dd HH:mm:ss.FFFFFFzz", "yyyy-MM-dd HH:mm:ss.FFFFFFK", "yyyy-MM-dd"],
        CultureInfo.InvariantCulture,
        DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces,
        out var date) ? date.ToUniversalTime() : null;
}
