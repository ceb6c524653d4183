namespace Unpopular.Places.Catalog;

/// <summary>A row of a file: either a place to import, or the reason why it is skipped.</summary>
internal sealed record FileRow(int Number, Result<ImportRow> Row)
{
    public ImportRow? Readable => Row.Value;

    public SkippedRow? Skipped => Row.IsRefused ? new SkippedRow(Number, Row.Refusal.Message) : null;
}
