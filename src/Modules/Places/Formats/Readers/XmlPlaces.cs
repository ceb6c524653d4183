using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Unpopular.Places.Formats;

/// <summary>Finds the places in GPX, KML and KMZ, one element at a time. No entity is expanded and no link is fetched.</summary>
internal static class XmlPlaces
{
    private const int MostDepth = 64;
    private const int MostElements = GeoJson.MostVertices * 2;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        CloseInput = true,
    };

    // They come with every point of a track, and nothing reads them.
    private static readonly string[] Unused = ["ele", "time", "when", "angles"];

    public static bool IsKml(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase)
        && !entry.Name.StartsWith("._", StringComparison.Ordinal);

    public static IEnumerable<RawPlace> Read(TextFile text, Action<string> warn) => Places(Elements(text), warn);

    public static IEnumerable<RawPlace> Read(ZipArchive archive, Action<string> warn) => Places(Linked(archive), warn);

    private static IEnumerable<RawPlace> Places(IEnumerable<XElement> elements, Action<string> warn)
    {
        var (number, hasWarned) = (0, false);
        foreach (var element in elements.Where(element => !element.Descendants(GpxText.OfWaypoint).Any()))
        {
            if (element.Name != "NetworkLink")
            {
                yield return ReadPlace(new(++number), element);
            }
            else if (!hasWarned)
            {
                hasWarned = true;
                warn(
                    T(
                        "Файлът сочи към карта другаде, която не изтегляме. В Google My Maps го свалете без отметката за мрежова връзка.",
                        "The file links to a map elsewhere, which is not fetched. In Google My Maps, export it without the network link."
                    )
                );
            }
        }
    }

    private static RawPlace ReadPlace(RawPlace place, XElement element)
    {
        try
        {
            if (element.Annotation<string>() is { } problem)
                throw new FormatException(problem);
            if (element.Name == "Placemark")
                KmlPlace.Fill(place, element);
            else
                GpxPlace.Fill(place, element);
        }
        catch (FormatException e)
        {
            place.Problem = e.Message;
        }

        return place;
    }

    // From the main document, and through its links to others in the archive, each once.
    private static IEnumerable<XElement> Linked(ZipArchive archive)
    {
        var unread = archive
            .Entries.Where(IsKml)
            .DistinctBy(entry => entry.FullName)
            .ToDictionary(entry => entry.FullName);
        var waiting = new Queue<ZipArchiveEntry>([
            unread.GetValueOrDefault("doc.kml") ?? unread.Values.MinBy(entry => entry.FullName.Count(c => c == '/'))!,
        ]);
        var met = waiting.ToHashSet();
        while (waiting.TryDequeue(out var entry))
        {
            var here = new Uri(
                new("kmz://archive/"),
                $"./{string.Join('/', entry.FullName.Split('/').Select(Uri.EscapeDataString))}"
            );
            foreach (var element in Elements(new(entry.Open)))
            {
                if (
                    element.Name != "NetworkLink"
                    || !Uri.TryCreate(here, element.Descendants("href").FirstOrDefault()?.Value.Trim(), out var link)
                    || link.Scheme != here.Scheme
                    || !unread.TryGetValue(Uri.UnescapeDataString(link.AbsolutePath.TrimStart('/')), out var linked)
                )
                {
                    yield return element;
                }
                else if (met.Add(linked))
                {
                    waiting.Enqueue(linked);
                }
            }
        }
    }

    private static IEnumerable<XElement> Elements(TextFile text)
    {
        var source = text.Open();
        while (source.Peek() is >= 0 and var next && char.IsWhiteSpace((char)next))
            source.Read();
        using var xml = Guarded(() => XmlReader.Create(source, Settings));
        if (
            Guarded(xml.MoveToContent) != XmlNodeType.Element
            || xml.LocalName is not ("gpx" or "kml" or "Document" or "Folder")
        )
            throw new InvalidDataException(PlaceSourceFile.Unknown);
        while (Guarded(() => Next(xml)) is { } element)
            yield return element;
    }

    private static XElement? Next(XmlReader xml)
    {
        while (Advance(xml))
        {
            if (
                xml is
                { NodeType: XmlNodeType.Element, LocalName: "wpt" or "rte" or "trk" or "Placemark" or "NetworkLink" }
            )
                return Subtree(xml);
        }

        return null;
    }

    // Without namespaces, since apps disagree on them, and within bounds, which the framework's reader has none of.
    private static XElement Subtree(XmlReader xml)
    {
        var (root, depth, count) = (Bare(xml), xml.Depth, 0);
        var (current, text) = (xml.IsEmptyElement ? null : root, new StringBuilder());
        while (current is not null && Advance(xml))
        {
            if (count > MostElements)
            {
                if (xml.Depth > depth)
                    continue;
                root.AddAnnotation(GeoJson.TooManyVertices);
                break;
            }

            if (xml.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement))
            {
                text.Append(xml.Value);
                continue;
            }

            if (text.ToString() is var words && !string.IsNullOrWhiteSpace(words))
                current.Add(new XText(words));
            text.Clear();
            if (xml.NodeType == XmlNodeType.EndElement)
            {
                current = current.Parent;
            }
            else if (Unused.Contains(xml.LocalName) || (xml.LocalName == "extensions" && current != root))
            {
                for (
                    var (inner, isOpen) = (xml.Depth, !xml.IsEmptyElement);
                    isOpen && Advance(xml);
                    isOpen = xml.Depth > inner
                ) { }
            }
            else
            {
                var child = Bare(xml);
                current.Add(child);
                (current, count) = (xml.IsEmptyElement ? current : child, count + 1);
            }
        }

        return root;
    }

    private static XElement Bare(XmlReader xml) =>
        new(
            xml.LocalName,
            "name lat lon"
                .Split(' ')
                .Select(name => xml.GetAttribute(name) is { } value ? new XAttribute(name, value) : null)
        );

    private static bool Advance(XmlReader xml) =>
        xml.Depth <= MostDepth
            ? xml.Read()
            : throw new XmlException(
                T($"Вложеността е над {MostDepth} нива.", $"It nests deeper than {MostDepth} levels.")
            );

    private static TValue Guarded<TValue>(Func<TValue> read)
    {
        try
        {
            return read();
        }
        catch (XmlException e)
        {
            throw new InvalidDataException(
                $"{T("Файлът е прекъснат или не е правилен XML.", "The file is truncated or is not well-formed XML.")} {UserText.Shorten(e.Message, 300)}",
                e
            );
        }
    }
}
