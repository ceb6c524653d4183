namespace Unpopular.Community.ImportOriginal;

/// <summary>The rows that have been imported so far, by this run and by earlier ones.</summary>
internal sealed class ImportedRows(IDocumentSession session, Dictionary<string, OriginalRow> known)
{
    public static async Task<ImportedRows> LoadAsync(IDocumentSession session, CancellationToken cancellation)
    {
        var rows = await session.Query<OriginalRow>().ToListAsync(cancellation);
        return new ImportedRows(session, rows.ToDictionary(row => row.Id));
    }

    public OriginalRow? Find(string id) => known.GetValueOrDefault(id);

    /// <summary>Remembers the row, and gives false if it was known already.</summary>
    public bool Add(OriginalRow row)
    {
        if (!known.TryAdd(row.Id, row))
            return false;

        session.Store(row);
        return true;
    }
}
