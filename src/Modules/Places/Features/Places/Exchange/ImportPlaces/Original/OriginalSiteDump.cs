using Marten;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>Reads the places and photo links in a database dump of the original site.</summary>
internal static class OriginalSiteDump
{
    private static readonly string[] NeededColumns = ["place_id", "title", "placelocation"];

    /// <exception cref="InvalidDataException">It is another database's, or is truncated or damaged.</exception>
    public static OriginalDump Read(PlaceSourceFile file, Action<string> warn)
    {
        var tables = PgDump.Read(file.Dump);
        var foreign = T("Това не е архив на базата на стария сайт", "This is not a database dump of the original site");
        if (!tables.TryGetValue("places", out var places))
            throw new InvalidDataException(
                T($"{foreign}: няма таблица places.", $"{foreign}: it has no table named places.")
            );
        return NeededColumns.Except(places.Columns).FirstOrDefault() is { } missing
            ? throw new InvalidDataException(
                T(
                    $"{foreign}: таблица places няма колона {missing}.",
                    $"{foreign}: its table places has no column {missing}."
                )
            )
            : new(tables, warn);
    }

    /// <summary>Oldest first, so that our ids follow the order in which the places were added.</summary>
    public static List<FileRow> PlacesOf(OriginalDump dump, Region region, Member? fallbackOwner)
    {
        var images = dump.Rows("images")
            .OrderBy(image => image.Number("image_id"))
            .ToLookup(image => image.Number("place_id"));
        var rows = dump.Rows("places")
            .Select(
                (values, index) =>
                    new FileRow(
                        index + 1,
                        ReadPlace(index + 1, values, region)
                            .Map(row =>
                                row with
                                {
                                    Owner = dump.MemberIn(values) ?? fallbackOwner,
                                    Photos = ReadPhotos(images[values.Number("place_id")], row, dump),
                                }
                            )
                    )
            );
        return [.. rows.OrderBy(row => row.Row.Value?.CreatedAt)];
    }

    /// <summary>Tells the dump which of its places are here now.</summary>
    public static async Task FindPlacesAsync(OriginalDump dump, IQuerySession session, CancellationToken cancellation)
    {
        var oldIds = dump.Rows("places")
            .Select(row => row.Number("place_id"))
            .OfType<long>()
            .Distinct()
            .ToDictionary(ImportRecord.KeyOfOriginal);
        var records = await session.LoadManyAsync<ImportRecord>(cancellation, oldIds.Keys);
        var present = (
            await session.ColumnAsync<long>(
                $"select id from places.mt_doc_place where id = any({records.Select(record => record.PlaceId).ToArray()})",
                cancellation
            )
        ).ToHashSet();
        foreach (var record in records.Where(record => present.Contains(record.PlaceId)))
            dump.Places[oldIds[record.Id]] = record.PlaceId;
    }

    /// <summary>For a place, or for a suggestion, whose columns are the same.</summary>
    public static Result<PlaceDetails> ReadDetails(DumpRow values, Region region)
    {
        var details = LocationParser
            .Parse(values["placelocation"], region, "placelocation")
            .Map(at =>
                new PlaceDetails(values["title"] ?? "", new(at.Latitude, at.Longitude))
                {
                    Description = values["description"] ?? "",
                    City = values["city"],
                    Category = Coded(
                        values,
                        "category",
                        first: 1,
                        Category.Building,
                        Category.View,
                        Category.Nature,
                        Category.Art,
                        Category.Venue
                    ) ?? Category.Other,
                    Price = Coded(values, "price", first: 1, Price.Free, Price.Low, Price.Medium, Price.High),
                    Access = Coded(
                        values,
                        "accessibility",
                        first: 2,
                        Access.Wheelchair,
                        Access.Easy,
                        Access.Moderate,
                        Access.Hard
                    ),
                    Danger = Coded(values, "dangerous", first: 1, Danger.None, Danger.Low, Danger.Medium, Danger.High),
                }.Tidied()
            );
        return Refusal.Of(details.Value?.Errors(region) ?? []) ?? details;
    }

    private static Result<ImportRow> ReadPlace(int number, DumpRow values, Region region)
    {
        if (values.Number("place_id") is not { } id)
            return Refusal.Invalid("place_id", T("Не е число.", "Is not a number."));
        if (values.Date is null && values["date"] is { } date)
            return Refusal.Invalid(
                "date",
                T(
                    $"„{date}“ не е дата като 2022-01-25 10:41:36+00.",
                    $"“{date}” is not a date such as 2022-01-25 10:41:36+00."
                )
            );
        return ReadDetails(values, region)
            .Map(details => new ImportRow(number, ImportRecord.KeyOfOriginal(id), PlaceSource.OriginalSite, details)
            {
                CreatedAt = values.Date,
                Views = Math.Max(0, values.Number("views") ?? 0),
                IsHidden = values.IsHidden,
            });
    }

    private static List<Photo> ReadPhotos(IEnumerable<DumpRow> images, ImportRow place, OriginalDump dump)
    {
        var photos = new List<Photo>();
        foreach (var image in images)
        {
            if (SettingReader.WebAddress(image["url"] ?? "") is { } link)
                photos.Add(
                    new(
                        $"link-{place.Key.Split(':')[1]}-{photos.Count + 1}",
                        image.Date ?? place.CreatedAt ?? DateTimeOffset.UnixEpoch
                    )
                    {
                        Link = link.AbsoluteUri,
                    }
                );
            else
                dump.Warn(
                    "images",
                    image["image_id"],
                    T("пропусната, защото връзката ѝ не е уеб адрес.", "left out, since its link is no web address.")
                );
        }

        return photos;
    }

    /// <summary>The original numbered its choices; any other number means that none was made.</summary>
    private static TEnum? Coded<TEnum>(DumpRow values, string column, int first, params TEnum[] choices)
        where TEnum : struct =>
        values.Number(column) - first is >= 0 and var index && index < choices.Length ? choices[index] : null;
}
