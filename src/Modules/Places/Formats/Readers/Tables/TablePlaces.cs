namespace Unpopular.Places.Formats;

/// <summary>Reads places from rows under a header: CSV, TSV, xlsx and Takeout's lists.</summary>
internal static class TablePlaces
{
    public static IEnumerable<RawPlace> Read(IEnumerable<Sheet> sheets, Action<string> warn)
    {
        var hasFoundHeader = false;
        foreach (var sheet in sheets)
        {
            TableHeader? header = null;
            var number = 0;
            foreach (var row in sheet.Rows)
            {
                number++;
                if (header is null && number > TableHeader.LastPossibleRow)
                    break;

                if (header is null)
                    header = TableHeader.Read(row, warn);
                else if (header.HoldsPlace(row))
                    yield return header.ReadPlace(row, number);
            }

            if (header is not null)
                hasFoundHeader = true;
            else if (sheet.Name is not null && number > 0)
                warn(NoHeaderIn(sheet));
        }

        if (!hasFoundHeader)
            throw new InvalidDataException(NoHeaderAtAll());
    }

    private static string NoHeaderIn(Sheet sheet) =>
        T($"Листът „{sheet.Name}“ няма колони с позиция.", $"The sheet “{sheet.Name}” has no columns with a position.");

    private static string NoHeaderAtAll() =>
        T(
            "Не намерихме заглавен ред с позиция. "
                + "Таблицата има нужда от колона „Име“, както и „Ширина“ и „Дължина“ или „Координати“.",
            "No header row with a position was found. "
                + "A table needs a column “Name”, and either “Latitude” and “Longitude”, or “Coordinates”."
        );
}
