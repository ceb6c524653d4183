namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>What a member's file holds: the places that can be published, and what was left out.</summary>
internal sealed class UploadedPlaces
{
    public const int MostMegabytes = 50;

    private const long MostUnpackedBytes = MostMegabytes * 1024 * 1024;
    private const int MostRows = 10_000;
    private const int MostKeptSkipped = 1_000;
    private const int MostKeptWarnings = 30;

    private readonly HashSet<string> _keys = [];

    public List<PlaceDetails> Places { get; } = [];

    public List<SkippedRow> FirstSkipped { get; } = [];

    public int SkippedTotal { get; private set; }

    public List<string> Warnings { get; } = [];

    private static string OnlyOnCommandLine =>
        T("Архив на база се внася само от командния ред.", "A database dump is imported only on the command line.");

    private static string TooManyRows =>
        T(
            $"Наведнъж може до {Number(MostRows)} реда. Разделете файла.",
            $"At most {Number(MostRows)} rows can be previewed. Split the file."
        );

    public static Result<UploadedPlaces> Read(
        IFormFile file,
        Member owner,
        Region region,
        CancellationToken cancellation
    )
    {
        try
        {
            using var content = file.OpenReadStream();
            var source = PlaceSourceFile.Open(content, MostUnpackedBytes);
            if (source.IsDump)
                return Refusal.Invalid("file", OnlyOnCommandLine);

            return ReadRows(source, owner, region, cancellation);
        }
        catch (InvalidDataException error)
        {
            return Refusal.Invalid("file", error.Message);
        }
    }

    private static Result<UploadedPlaces> ReadRows(
        PlaceSourceFile source,
        Member owner,
        Region region,
        CancellationToken cancellation
    )
    {
        var upload = new UploadedPlaces();
        var rules = new RowRules(region, owner, upload.Warn);
        foreach (var raw in source.Read(upload.Warn))
        {
            cancellation.ThrowIfCancellationRequested();
            if (upload.Places.Count + upload.SkippedTotal == MostRows)
                return Refusal.Invalid("file", TooManyRows);

            upload.Add(rules.Apply(raw));
        }

        return upload;
    }

    // A message may quote the file, and PostgreSQL cannot store the null character.
    private static string Storable(string message) => message.Replace('\0', ' ');

    private void Add(FileRow row)
    {
        var read = row.Row;
        if (read.IsRefused)
            Skip(new SkippedRow(row.Number, Storable(read.Refusal.Message)));
        else if (_keys.Add(read.Value.Key))
            Places.Add(read.Value.Details);
        else
            Skip(SkippedRow.Repeated(row.Number));
    }

    private void Skip(SkippedRow row)
    {
        SkippedTotal++;
        if (FirstSkipped.Count < MostKeptSkipped)
            FirstSkipped.Add(row);
    }

    private void Warn(string warning)
    {
        if (Warnings.Count < MostKeptWarnings)
            Warnings.Add(Storable(warning));
    }
}
