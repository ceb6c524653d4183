using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>A place as a reader found it, before any rule is applied.</summary>
internal sealed class RawPlace(int number)
{
    private const int MostAddedDescriptions = 20;

    private readonly Dictionary<Column, string> _cells = [];
    private int _addedDescriptions;

    /// <summary>In a table this is the number of its row. In other files it counts the places from 1.</summary>
    public int Number => number;

    public Geometry? Geometry { get; set; }

    public bool HasAddress { get; set; }

    /// <summary>This says why the place cannot be read at all.</summary>
    public string? Problem { get; set; }

    /// <summary>Gives null for a blank.</summary>
    public string? this[Column column] => _cells.GetValueOrDefault(column);

    /// <summary>Keeps the first value of each column, but joins descriptions. A blank is ignored.</summary>
    public void Add(Column? column, string? text)
    {
        if (column is not { } known)
            return;

        var value = UserText.Tidy(text);
        if (value.Length == 0)
            return;

        if (known is Column.Title or Column.City)
            value = OnOneLine(value);

        var isFirst = _cells.TryAdd(known, value);
        if (!isFirst && known == Column.Description)
            AddToDescription(value);
    }

    // Without separators, Split cuts at any white space.
    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split(Array.Empty<char>(), StringSplitOptions.RemoveEmptyEntries));

    private void AddToDescription(string paragraph)
    {
        if (_addedDescriptions == MostAddedDescriptions)
            return;

        _addedDescriptions++;
        var description = _cells[Column.Description];
        if (!description.Contains(paragraph, StringComparison.Ordinal))
            _cells[Column.Description] = $"{description}\n\n{paragraph}";
    }
}
