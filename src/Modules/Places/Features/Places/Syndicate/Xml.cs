using System.Xml.Linq;

namespace Unpopular.Places.Syndicate;

internal static class Xml
{
    public static IResult Document(XElement root, string mediaType) => TypedResults.Text(Text(root), $"{mediaType}; charset=utf-8");

    public static string Text(XElement root) => $"""<?xml version="1.0" encoding="utf-8"?>{root.ToString(SaveOptions.DisableFormatting)}""";
}
