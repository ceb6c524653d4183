using System.IO.Compression;
using System.Xml.Linq;

namespace Unpopular.Places.Formats;

/// <summary>Reads a ZIP of KML documents.</summary>
internal static class KmzArchive
{
    // Links within the archive are relative, and this made-up address lets Uri resolve them.
    private static readonly Uri Root = new("kmz://archive/");

    public static bool IsKml(ZipArchiveEntry entry)
    {
        var isMacMetadata = entry.Name.StartsWith("._", StringComparison.Ordinal);
        return entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && !isMacMetadata;
    }

    /// <summary>
    /// Reads the main document, and follows its links to the others in the archive, each once. A link that leads
    /// anywhere else is given among the elements.
    /// </summary>
    public static IEnumerable<XElement> ElementsIn(ZipArchive archive)
    {
        var documents = archive
            .Entries.Where(IsKml)
            .DistinctBy(entry => entry.FullName)
            .ToDictionary(entry => entry.FullName);
        var waiting = new Queue<ZipArchiveEntry>([MainDocument(documents)]);
        var seen = waiting.ToHashSet();

        while (waiting.TryDequeue(out var document))
        {
            var address = AddressOf(document);
            foreach (var element in PlaceElements.In(new TextFile(document.Open)))
            {
                var path = LinkedPath(element, address);
                if (path is null || !documents.TryGetValue(path, out var linked))
                    yield return element;
                else if (seen.Add(linked))
                    waiting.Enqueue(linked);
            }
        }
    }

    private static ZipArchiveEntry MainDocument(Dictionary<string, ZipArchiveEntry> documents) =>
        documents.GetValueOrDefault("doc.kml") ?? documents.Values.MinBy(FolderDepth)!;

    private static int FolderDepth(ZipArchiveEntry entry) => entry.FullName.AsSpan().Count('/');

    private static Uri AddressOf(ZipArchiveEntry document)
    {
        var segments = document.FullName.Split('/').Select(Uri.EscapeDataString);
        return new Uri(Root, "./" + string.Join('/', segments));
    }

    /// <summary>Gives null for a place, and for a link that leaves the archive.</summary>
    private static string? LinkedPath(XElement element, Uri documentAddress)
    {
        if (!PlaceElements.IsLink(element))
            return null;

        var href = element.Descendants("href").FirstOrDefault()?.Value.Trim();
        if (!Uri.TryCreate(documentAddress, href, out var target) || target.Scheme != Root.Scheme)
            return null;

        return Uri.UnescapeDataString(target.AbsolutePath.TrimStart('/'));
    }
}
