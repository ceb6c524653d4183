using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>Reads the places and photo links in a database dump of the original site.</summary>
internal static class OriginalSiteDump
{
    private static readonly string[] NeededColumns = ["place_id", "title", "placelocation"];

    /// <exception cref="InvalidDataException">It is another database's, or is truncated or damaged.</exception>
    public static OriginalDump Read(PlaceSourceFile file, Action<string> warn)
    {
        var tables = PgDump.Read(file.Dump);
        if (!tables.TryGetValue("places", out var places))
            throw AnotherDatabase(T("няма таблица places", "it has no table named places"));

        var missing = NeededColumns.Except(places.Columns).FirstOrDefault();
        if (missing is not null)
            throw AnotherDatabase(NoColumn(missing));

        return new OriginalDump(tables, warn);
    }

    /// <summary>Gives the oldest first, so that our ids follow the order in which the places were added.</summary>
    /// <param name="fallbackOwner">This member gets the places whose authors have no account here.</param>
    public static List<FileRow> PlacesOf(OriginalDump dump, Region region, Member? fallbackOwner)
    {
        var imagesByPlace = dump.Rows("images")
            .OrderBy(image => image.Number("image_id"))
            .ToLookup(image => image.Number("place_id"));

        var rows = dump.Rows("places").Select((values, index) => ReadRow(values, number: index + 1));
        return [.. rows.OrderBy(row => row.Readable?.CreatedAt)];

        FileRow ReadRow(DumpRow values, int number)
        {
            var place = ReadPlace(values, number, region);
            if (place.IsRefused)
                return new FileRow(number, place.Refusal);

            var owner = dump.MemberIn(values) ?? fallbackOwner;
            var photos = ReadPhotos(values, imagesByPlace[values.Number("place_id")], dump);
            return new FileRow(number, place.Value with { Owner = owner, Photos = photos });
        }
    }

    private static Result<ImportRow> ReadPlace(DumpRow values, int number, Region region)
    {
        if (values.Number("place_id") is not { } id)
            return Refusal.Invalid("place_id", T("Не е число.", "Is not a number."));
        if (values.Date is null && values["date"] is { } unreadableDate)
            return Refusal.Invalid("date", NotADate(unreadableDate));

        var details = OriginalDetails.Read(values, region);
        if (details.IsRefused)
            return details.Refusal;

        return new ImportRow(number, ImportRecord.KeyOfOriginal(id), PlaceSource.OriginalSite, details.Value)
        {
            CreatedAt = values.Date,
            Views = Math.Max(0, values.Number("views") ?? 0),
            IsHidden = values.IsHidden,
        };
    }

    private static List<Photo> ReadPhotos(DumpRow place, IEnumerable<DumpRow> images, OriginalDump dump)
    {
        var photos = new List<Photo>();
        foreach (var image in images)
        {
            if (SettingReader.WebAddress(image["url"] ?? "") is not { } link)
            {
                dump.Warn("images", image["image_id"], NotAWebAddress());
                continue;
            }

            // The id is the same at every import, so that a photo which was taken into our store is known again.
            var id = $"link-{place.Number("place_id")}-{photos.Count + 1}";
            var addedAt = image.Date ?? place.Date ?? DateTimeOffset.UnixEpoch;
            photos.Add(new Photo(id, addedAt) { Link = link.AbsoluteUri });
        }

        return photos;
    }

    private static InvalidDataException AnotherDatabase(string evidence) =>
        new(
            T(
                $"Това не е архив на базата на стария сайт: {evidence}.",
                $"This is not a database dump of the original site: {evidence}."
            )
        );

    private static string NoColumn(string name) =>
        T($"таблица places няма колона {name}", $"its table places has no column {name}");

    private static string NotADate(string text) =>
        T(
            $"„{text}“ не е дата като 2022-01-25 10:41:36+00.",
            $"“{text}” is not a date such as 2022-01-25 10:41:36+00."
        );

    private static string NotAWebAddress() =>
        T("пропусната, защото връзката ѝ не е уеб адрес.", "left out, since its link is no web address.");
}
