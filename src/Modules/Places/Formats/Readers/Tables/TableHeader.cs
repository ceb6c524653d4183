namespace Unpopular.Places.Formats;

/// <summary>The row that names a table's columns. It reads the rows below it as places.</summary>
internal sealed class TableHeader
{
    /// <summary>A heading or notes may stand above the header, so it is looked for down to this row.</summary>
    public const int LastPossibleRow = 30;

    // A position outweighs any number of other known columns.
    private const int PositionScore = 100;

    private const int LongestShownList = 300;

    private readonly string[] _cells;
    private readonly List<KnownCell> _surestFirst;

    private TableHeader(string[] cells, List<KnownCell> known)
    {
        _cells = cells;
        _surestFirst = [.. known.OrderBy(cell => cell.Name.Rank)];
    }

    /// <summary>Says how much a row looks like a header.</summary>
    public static int Score(string[] cells)
    {
        var columns = KnownIn(cells).Select(cell => cell.Name.Column).ToHashSet();
        var hasPair = columns.Contains(Column.Latitude) && columns.Contains(Column.Longitude);
        var hasPosition = hasPair || columns.Overlaps([Column.Location, Column.Link, Column.Geometry]);

        // One known word among several cells may be chance.
        var isConvincing = columns.Count > 1 || cells.Length == 1;
        return hasPosition && isConvincing ? columns.Count + PositionScore : columns.Count;
    }

    /// <summary>Gives null for a row that does not name where the places are.</summary>
    /// <exception cref="InvalidDataException">Two columns have the same name.</exception>
    public static TableHeader? Read(string[] cells, Action<string> warn)
    {
        if (Score(cells) < PositionScore)
            return null;

        var known = KnownIn(cells);
        RefuseRepeatedNames(cells, known);
        WarnOfUnknownNames(cells, warn);
        return new TableHeader(cells, known);
    }

    /// <summary>A blank row holds no place, and neither does one that repeats the header.</summary>
    public bool HoldsPlace(string[] row) => !row.All(string.IsNullOrWhiteSpace) && !row.SequenceEqual(_cells);

    public RawPlace ReadPlace(string[] row, int number)
    {
        var place = new RawPlace(number);
        foreach (var cell in _surestFirst)
            place.Add(cell.Name.Column, row.ElementAtOrDefault(cell.Index));

        var extraCells = row.Skip(_cells.Length);
        if (!extraCells.All(string.IsNullOrWhiteSpace))
            place.Problem = TooManyCells();

        return place;
    }

    private static List<KnownCell> KnownIn(string[] cells)
    {
        var known = new List<KnownCell>();
        foreach (var (index, cell) in cells.Index())
        {
            if (Columns.Find(cell) is { } name)
                known.Add(new KnownCell(index, name));
        }

        return known;
    }

    // Descriptions are joined, so only their column may be repeated.
    private static void RefuseRepeatedNames(string[] cells, List<KnownCell> known)
    {
        var namesakes = known
            .Where(cell => cell.Name.Column != Column.Description)
            .GroupBy(cell => cell.Name)
            .FirstOrDefault(group => group.Count() > 1);
        if (namesakes is null)
            return;

        var name = cells[namesakes.First().Index].Trim();
        throw new InvalidDataException(
            T($"Има две колони „{name}“. Преименувайте едната.", $"There are two columns “{name}”. Rename one.")
        );
    }

    // The derived columns of our own export need no mention.
    private static void WarnOfUnknownNames(string[] cells, Action<string> warn)
    {
        var unknown = cells
            .Where(cell => Columns.Find(cell) is null && !string.IsNullOrWhiteSpace(cell))
            .Except(FeatureProperties.Derived)
            .ToList();
        if (unknown.Count == 0)
            return;

        var names = UserText.Shorten(string.Join(", ", unknown), LongestShownList);
        warn(T($"Пропуснати колони: {names}", $"Columns left out: {names}"));
    }

    private static string TooManyCells() =>
        T(
            "Има повече клетки от заглавния ред. "
                + "Стойност, в която има разделител, като десетична запетая, се слага в кавички.",
            "It has more cells than the header. "
                + "A value that holds the separator, such as a decimal comma, needs quotes."
        );

    private sealed record KnownCell(int Index, ColumnName Name);
}
