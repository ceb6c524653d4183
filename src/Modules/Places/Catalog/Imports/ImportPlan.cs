namespace Unpopular.Places.Catalog;

/// <summary>Decides what becomes of each row in a batch. It changes nothing itself.</summary>
internal sealed class ImportPlan
{
    private readonly List<SkippedRow> _skipped = [];
    private int _unchanged;

    public List<ImportRow> ToAdd { get; } = [];

    public List<RowAndPlace> ToUpdate { get; } = [];

    /// <summary>
    /// A starter place that someone has edited keeps its text. It still stands for its row of the original site,
    /// because that row's old link and comments need a place.
    /// </summary>
    public List<ImportRecord> RecordsOfEditedStarters { get; } = [];

    public bool ChangesPlaces => ToAdd.Count > 0 || ToUpdate.Count > 0;

    public ImportReport Report => new(ToAdd.Count, ToUpdate.Count, _unchanged, _skipped);

    public static ImportPlan For(ImportBatch batch, EarlierImports earlier, KnownSpots spots)
    {
        var plan = new ImportPlan();
        foreach (var row in batch.Rows)
        {
            var before = earlier.Claim(row);
            if (before?.Place is { } place)
            {
                plan.Compare(row, before.Record, place);
                continue;
            }

            // A deleted place comes back only when a member ticks its row.
            var staysDeleted = before is not null && batch.ChosenBy is null;

            // A row of the original site needs a place of its own, for its old link and its comments.
            var isFragileTwin = row.Source != PlaceSource.OriginalSite && spots.RepeatedBy(row.Details) is not null;
            if (staysDeleted || isFragileTwin || earlier.HasPublicTwin(row))
                plan._unchanged++;
            else
                plan.ToAdd.Add(row);
        }

        return plan;
    }

    private static string EditedHere() =>
        T("Мястото е редактирано тук и остава както е.", "The place was edited here and stays as it is.");

    private void Compare(ImportRow row, ImportRecord record, Place place)
    {
        var fingerprint = row.Fingerprint();
        var gainsOwner = row.Owner is not null && place.OwnerId is null;
        var wasEdited = place.Version != record.PlaceVersion;

        if (fingerprint == record.Fingerprint && !gainsOwner)
            _unchanged++;
        else if (wasEdited)
            _skipped.Add(new SkippedRow(row.Number, EditedHere()));
        else
            ToUpdate.Add(new RowAndPlace(row, place));

        // Only a starter place is found under another key than the row's own.
        var isStarter = record.Id != row.Key;
        if (isStarter && wasEdited)
            RecordsOfEditedStarters.Add(new ImportRecord(row.Key, place.Id, fingerprint, record.PlaceVersion));
    }
}
