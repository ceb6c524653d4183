using System.IO.Compression;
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
    public static byte[] Case(string name) => File.ReadAllBytes(Files.Case($"imports/{name}"));

    public static ReadFile Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static ReadFile Of(byte[] file, Region? region = null)
    {
        Language.SwitchTo(Language.English);
        var source = PlaceSourceFile.Open(new MemoryStream(file), mostUnpacked: 50 * Sizes.Megabyte);
        var warnings = new List<string>();
        var rows = RowsOf(source, region ?? Region.Bulgaria, warnings.Add);

        var places = rows.Where(row => !row.Row.IsRefused).Select(row => row.Row.Value!.Details);
        var skipped = rows.Select(row => row.Skipped).OfType<SkippedRow>();
        return new ReadFile([.. places], [.. skipped], warnings);
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static List<FileRow> RowsOf(PlaceSourceFile source, Region region, Action<string> warn)
    {
        if (source.IsDump)
        {
            var dump = OriginalSiteDump.Read(source, warn);
            return [.. OriginalSiteDump.PlacesOf(dump, Region.Bulgaria, fallbackOwner: null)];
        }

        var rules = new RowRules(region, owner: null, warn);
        return [.. source.Read(warn).Select(rules.Apply)];
    }
}
