using System.Text;
using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.Places.Formats;
using Unpopular.Places.Geography;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Support;

/// <summary>What the readers and the rules make of a file, without a database.</summary>
internal sealed record ReadFile(List<PlaceDetails> Places, List<SkippedRow> Skipped, List<string> Warnings)
{
    public static byte[] Case(string name) =>
        File.ReadAllBytes(Path.Combine(Files.Repository, "tests/Unpopular.Tests/Cases/imports", name));

    public static ReadFile Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static ReadFile Of(byte[] file, Region? region = null)
    {
        Language.SwitchTo(Language.English);
        var (source, warnings) = (
            PlaceSourceFile.Open(new MemoryStream(file), mostUnpacked: 50 << 20),
            new List<string>()
        );
        var rows = source.IsDump
            ? OriginalSiteDump.PlacesOf(
                OriginalSiteDump.Read(source, warnings.Add),
                Region.Bulgaria,
                fallbackOwner: null
            )
            :
            [
                .. source
                    .Read(warnings.Add)
                    .Select(new RowRules(region ?? Region.Bulgaria, owner: null, warnings.Add).Apply),
            ];
        return new(
            [.. rows.Where(row => !row.Row.IsRefused).Select(row => row.Row.Value!.Details)],
            [.. rows.Select(row => row.Skipped).OfType<SkippedRow>()],
            warnings
        );
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        var bytes = new MemoryStream();
        using (var archive = new System.IO.Compression.ZipArchive(bytes, System.IO.Compression.ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
