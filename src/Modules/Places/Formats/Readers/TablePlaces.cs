namespace Unpopular.Places.Formats;

/// <summary>Reads places from rows under a header: CSV, TSV, xlsx and Takeout's lists.</summary>
internal static class TablePlaces
{
    public const int MostRowsAboveHeader = 30;

    /// <summary>Above 100 for a row that names where places are.</summary>
    public static int ScoreAsHeader(string[] cells)
    {
        var known = cells.Select(cell => Columns.Find(cell)?.Column).OfType<Column>().ToHashSet();
        var hasPosition =
            known.IsSupersetOf([Column.Latitude, Column.Longitude])
            || known.Overlaps([Column.Location, Column.Link, Column.Geometry]);
        return known.Count + (hasPosition && (known.Count > 1 || cells.Length == 1) ? 100 : 0);
    }

    public static IEnumerable<RawPlace> Read(IEnumerable<Sheet> sheets, Action<string> warn)
    {
        var hasHeader = false;
        foreach (var sheet in sheets)
        {
            var (number, header, columns) = (0, Array.Empty<string>(), (List<(int Index, Column Column)>?)null);
            foreach (var cells in sheet.Rows)
            {
                if (++number > MostRowsAboveHeader && columns is null)
                    break;
                if (columns is null && ScoreAsHeader(cells) > 100)
                    (header, columns) = (cells, ReadHeader(cells, warn));
                else if (columns is not null && !cells.All(string.IsNullOrWhiteSpace) && !cells.SequenceEqual(header))
                    yield return ReadRow(number, cells, header.Length, columns);
            }

            hasHeader |= columns is not null;
            if (columns is null && sheet.Name is not null && number > 0)
                warn(
                    T(
                        $"Листът „{sheet.Name}“ няма колони с позиция.",
                        $"The sheet “{sheet.Name}” has no columns with a position."
                    )
                );
        }

        if (!hasHeader)
        {
            throw new InvalidDataException(
                T(
                    "Не намерихме заглавен ред с позиция. Таблицата има нужда от колона „Име“, както и „Ширина“ и „Дължина“ или „Координати“.",
                    "No header row with a position was found. A table needs a column “Name”, and either “Latitude” and “Longitude”, or “Coordinates”."
                )
            );
        }
    }

    private static List<(int Index, Column Column)> ReadHeader(string[] cells, Action<string> warn)
    {
        var known = cells
            .Select((cell, index) => (Index: index, Found: Columns.Find(cell)))
            .Where(cell => cell.Found is not null)
            .ToList();
        if (
            known
                .GroupBy(cell => cell.Found)
                .FirstOrDefault(same => same.Count() > 1 && same.Key!.Value.Column != Column.Description) is
            { } twins
        )
        {
            var name = cells[twins.First().Index].Trim();
            throw new InvalidDataException(
                T($"Има две колони „{name}“. Преименувайте едната.", $"There are two columns “{name}”. Rename one.")
            );
        }

        // Those of our own export need no mention.
        var unused = cells
            .Where(cell => Columns.Find(cell) is null && !string.IsNullOrWhiteSpace(cell))
            .Except(FeatureProperties.Derived)
            .ToList();
        if (unused.Count > 0)
            warn(T("Пропуснати колони: ", "Columns left out: ") + UserText.Shorten(string.Join(", ", unused), 300));
        return
        [
            .. known.OrderBy(cell => cell.Found!.Value.Rank).Select(cell => (cell.Index, cell.Found!.Value.Column)),
        ];
    }

    private static RawPlace ReadRow(int number, string[] cells, int width, List<(int Index, Column Column)> columns)
    {
        var place = new RawPlace(number);
        foreach (var (index, column) in columns)
            place.Add(column, cells.ElementAtOrDefault(index));
        if (!cells.Skip(width).All(string.IsNullOrWhiteSpace))
        {
            place.Problem = T(
                "Има повече клетки от заглавния ред. Стойност, в която има разделител, като десетична запетая, се слага в кавички.",
                "It has more cells than the header. A value that holds the separator, such as a decimal comma, needs quotes."
            );
        }

        return place;
    }
}
