using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Knows the headers and field names that mean something, in Bulgarian and English.</summary>
internal static partial class Columns
{
    private const int LongestHeader = 79;

    // The names stand here folded, and the surest name of each column comes first.
    private static readonly Dictionary<Column, string> Names = new()
    {
        [Column.Title] =
            "title name име заглавие наименование название именамястото именаобекта placename обект място place",
        [Column.Description] = "description описание desc note notes бележка бележки comment comments коментар",
        [Column.Latitude] = "latitude lat географскаширина геогрширина гш ширина y",
        [Column.Longitude] = "longitude lon lng long географскадължина геогрдължина гд дължина x",
        [Column.Location] =
            "coordinates координати coords gps gpsкоординати gpscoordinates latlon latlng latlong "
            + "latitudelongitude ширинадължина position позиция location местоположение локация",
        [Column.Link] = "url link връзка линк googlemapsurl googlemaps map карта",
        [Column.Geometry] = "wkt geometry геометрия",
        [Column.City] = "city град town населеномясто селище градсело село",
        [Column.Category] = "category категория type вид тип",
        [Column.Kind] = "kind",
        [Column.Price] = "price цена",
        [Column.Access] = "access достъп accessibility достъпност",
        [Column.Danger] = "danger опасност",
        [Column.Fragile] = "isfragile fragile уязвимо",
        [Column.Properties] = "properties",
    };

    private static readonly Dictionary<string, ColumnName> Known = RankNames();

    /// <summary>Gives null for a header that means nothing to us.</summary>
    public static ColumnName? Find(string? header)
    {
        if (header is null || header.Length > LongestHeader || LooksLikeCode(header))
            return null;

        var withoutRemark = Remark().Replace(header, "");
        return Known.GetValueOrDefault(Fold(withoutRemark));
    }

    /// <summary>Keeps only the letters and digits, in lower case.</summary>
    public static string Fold(string text) =>
        string.Concat(UserText.Normalize(text).ToLowerInvariant().Where(char.IsLetterOrDigit));

    // Folding drops all signs, so a line of broken JSON or XML could otherwise pass for a header.
    private static bool LooksLikeCode(string header) =>
        header.AsSpan().ContainsAny("{}<>\"") || header.TrimEnd().EndsWith('[');

    private static Dictionary<string, ColumnName> RankNames()
    {
        var known = new Dictionary<string, ColumnName>();
        foreach (var (column, names) in Names)
        {
            foreach (var (rank, name) in names.Split(' ').Index())
                known.Add(name, new ColumnName(column, rank));
        }

        return known;
    }

    // This matches a remark in brackets. A unit of length is not one, so that "Дължина (км)" is no longitude.
    [GeneratedRegex(
        @"[(\[](?!\s*(?:[кk]?[мm]|метри|километри)\b).*[)\]]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Remark();
}
