using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

internal enum Column
{
    Title,
    Description,
    Latitude,
    Longitude,
    Location,
    Link,
    Geometry,
    City,
    Category,
    Price,
    Access,
    Danger,
    Fragile,
    Properties,
}

/// <summary>A place as a reader found it, before any rule is applied.</summary>
internal sealed class RawPlace(int number)
{
    private const int MostParts = 20;

    private readonly Dictionary<Column, string> _cells = [];
    private int _parts;

    public int Number => number;

    public Geometry? Geometry { get; set; }

    public bool HasAddress { get; set; }

    /// <summary>Why it cannot be read at all.</summary>
    public string? Problem { get; set; }

    /// <summary>Null for a blank.</summary>
    public string? this[Column column] => _cells.GetValueOrDefault(column);

    /// <summary>The first value of a column counts, and descriptions add up.</summary>
    public void Add(Column? column, string? text)
    {
        if (column is not { } known || UserText.Tidy(text) is not { Length: > 0 } value)
            return;
        if (known is Column.Title or Column.City)
            value = string.Join(' ', value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (
            !_cells.TryAdd(known, value)
            && known == Column.Description
            && _parts++ < MostParts
            && !_cells[known].Contains(value, StringComparison.Ordinal)
        )
            _cells[known] += $"\n\n{value}";
    }
}

/// <summary>The headers and field names that mean something, in Bulgarian and English.</summary>
internal static partial class Columns
{
    // The surest name of each comes first.
    private static readonly string[] Names =
    [
        "title name име заглавие наименование название именамястото именаобекта placename обект място place",
        "description описание desc note notes бележка бележки comment comments коментар",
        "latitude lat географскаширина геогрширина гш ширина y",
        "longitude lon lng long географскадължина геогрдължина гд дължина x",
        "coordinates координати coords gps gpsкоординати gpscoordinates latlon latlng latlong latitudelongitude ширинадължина position позиция location местоположение локация",
        "url link връзка линк googlemapsurl googlemaps map карта",
        "wkt geometry геометрия",
        "city град town населеномясто селище градсело село",
        "category категория type вид тип",
        "price цена",
        "access достъп accessibility достъпност",
        "danger опасност",
        "isfragile fragile уязвимо",
        "properties",
    ];

    private static readonly Dictionary<string, (Column Column, int Rank)> Known = Names
        .SelectMany((names, column) => names.Split(' ').Select((name, rank) => (name, ((Column)column, rank))))
        .ToDictionary();

    public static (Column Column, int Rank)? Find(string? header) =>
        header is { Length: < 80 }
        && !header.AsSpan().ContainsAny("{}<>\"")
        && !header.TrimEnd().EndsWith('[')
        && Known.TryGetValue(Fold(Remark().Replace(header, "")), out var found)
            ? found
            : null;

    public static string Fold(string text) =>
        string.Concat(UserText.Normalize(text).ToLowerInvariant().Where(char.IsLetterOrDigit));

    // A unit of length stays, so that "Дължина (км)" is no longitude.
    [GeneratedRegex(
        @"[(\[](?!\s*(?:[кk]?[мm]|метри|километри)\b).*[)\]]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Remark();
}
