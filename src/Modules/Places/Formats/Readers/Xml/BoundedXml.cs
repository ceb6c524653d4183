using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Unpopular.Places.Formats;

/// <summary>
/// Reads XML within limits on its depth and size, which the framework's reader does not have. It drops namespaces,
/// since apps disagree on them.
/// </summary>
internal static class BoundedXml
{
    private const int MostDepth = 64;
    private const int MostElements = GeoJson.MostVertices * 2;

    private static readonly string[] KeptAttributes = ["name", "lat", "lon"];

    /// <summary>Moves to the next node, and gives false at the end of the document.</summary>
    public static bool Advance(XmlReader xml)
    {
        if (xml.Depth > MostDepth)
            throw NestsTooDeeply();

        return xml.Read();
    }

    /// <summary>Tells whether <see cref="ReadElement"/> left out the end of this element, as too large.</summary>
    public static bool WasCutShort(XElement element) => element.Annotation<CutShort>() is not null;

    /// <summary>Reads the element at which the reader stands, and leaves the reader at its end.</summary>
    public static XElement ReadElement(XmlReader xml)
    {
        var rootDepth = xml.Depth;
        var tree = new Tree(xml);
        while (tree.IsOpen && Advance(xml))
        {
            if (tree.Size > MostElements)
            {
                SkipToDepth(xml, rootDepth);
                tree.Root.AddAnnotation(new CutShort());
                break;
            }

            if (xml.NodeType == XmlNodeType.EndElement)
                tree.CloseElement();
            else if (xml.NodeType == XmlNodeType.Element)
                ReadChild(xml, tree);
            else
                tree.AddText(xml.Value);
        }

        return tree.Root;
    }

    private static void ReadChild(XmlReader xml, Tree tree)
    {
        tree.EndText();

        // These come with every point of a track, and nothing reads them.
        var isMeasurement = xml.LocalName is "ele" or "time" or "when" or "angles";
        var isExtensionOfAPoint = xml.LocalName == "extensions" && !tree.IsAtRoot;
        if (isMeasurement || isExtensionOfAPoint)
            SkipElement(xml);
        else
            tree.OpenElement(xml);
    }

    private static void SkipElement(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return;

        var depth = xml.Depth;
        Advance(xml);
        SkipToDepth(xml, depth);
    }

    private static void SkipToDepth(XmlReader xml, int depth)
    {
        while (xml.Depth > depth)
        {
            if (!Advance(xml))
                return;
        }
    }

    private static XElement BareElement(XmlReader xml)
    {
        var element = new XElement(xml.LocalName);
        foreach (var name in KeptAttributes)
        {
            if (xml.GetAttribute(name) is { } value)
                element.Add(new XAttribute(name, value));
        }

        return element;
    }

    private static XmlException NestsTooDeeply() =>
        new(T($"Вложеността е над {MostDepth} нива.", $"It nests deeper than {MostDepth} levels."));

    /// <summary>Marks an element whose end was left out.</summary>
    private sealed class CutShort;

    /// <summary>An element that is being built, node by node.</summary>
    private sealed class Tree
    {
        // One text may come as many nodes, and joining them here is quicker than adding each to its element.
        private readonly StringBuilder _text = new();

        // This is the innermost element whose end has not come yet.
        private XElement? _current;

        public Tree(XmlReader xml)
        {
            Root = BareElement(xml);
            _current = xml.IsEmptyElement ? null : Root;
        }

        public XElement Root { get; }

        /// <summary>This counts the elements below the root.</summary>
        public int Size { get; private set; }

        public bool IsOpen => _current is not null;

        public bool IsAtRoot => _current == Root;

        public void AddText(string text) => _text.Append(text);

        public void EndText()
        {
            var text = _text.ToString();
            _text.Clear();
            if (!string.IsNullOrWhiteSpace(text))
                _current!.Add(new XText(text));
        }

        public void OpenElement(XmlReader xml)
        {
            var child = BareElement(xml);
            _current!.Add(child);
            Size++;
            if (!xml.IsEmptyElement)
                _current = child;
        }

        public void CloseElement()
        {
            EndText();
            _current = _current!.Parent;
        }
    }
}
