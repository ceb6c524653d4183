using System.Xml.Linq;

namespace Unpopular.Places.Exchange.Syndicate;

internal static class XmlAnswer
{
    /// <summary>Answers a request with a whole XML document.</summary>
    public static IResult Of(XElement root, string mediaType) =>
        TypedResults.Text(Xml.Declaration + Xml.Line(root), $"{mediaType}; charset=utf-8");
}
