using System.Xml;
using System.Xml.Linq;

namespace Unpopular.Places.Formats;

/// <summary>
/// Finds the elements of a GPX or KML document that are places, or links to other documents. It holds one at a time,
/// and expands no entity.
/// </summary>
internal static class PlaceElements
{
    private const string Link = "NetworkLink";
    private const int LongestShownError = 300;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        CloseInput = true,
    };

    public static bool IsLink(XElement element) => element.Name == Link;

    public static IEnumerable<XElement> In(TextFile text)
    {
        var source = text.Open();
        SkipLeadingSpace(source);

        using var xml = Guarded(() => XmlReader.Create(source, Settings));
        var hasRoot = Guarded(xml.MoveToContent) == XmlNodeType.Element;
        if (!hasRoot || xml.LocalName is not ("gpx" or "kml" or "Document" or "Folder"))
            throw new InvalidDataException(FileSignature.UnknownFormat);

        while (Guarded(() => Next(xml)) is { } element)
            yield return element;
    }

    // XML allows nothing before its declaration, but some apps leave blank lines there.
    private static void SkipLeadingSpace(StreamReader source)
    {
        while (!source.EndOfStream && char.IsWhiteSpace((char)source.Peek()))
            source.Read();
    }

    private static XElement? Next(XmlReader xml)
    {
        while (BoundedXml.Advance(xml))
        {
            var isElement = xml.NodeType == XmlNodeType.Element;
            if (isElement && xml.LocalName is "wpt" or "rte" or "trk" or "Placemark" or Link)
                return BoundedXml.ReadElement(xml);
        }

        return null;
    }

    private static TValue Guarded<TValue>(Func<TValue> read)
    {
        try
        {
            return read();
        }
        catch (XmlException error)
        {
            var problem = T(
                "Файлът е прекъснат или не е правилен XML.",
                "The file is truncated or is not well-formed XML."
            );
            throw new InvalidDataException($"{problem} {UserText.Shorten(error.Message, LongestShownError)}", error);
        }
    }
}
