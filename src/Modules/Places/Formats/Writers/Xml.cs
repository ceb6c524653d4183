using System.Xml.Linq;

namespace Unpopular.Places.Formats;

internal static class Xml
{
    public const string Declaration = """<?xml version="1.0" encoding="utf-8"?>""";

    public static IResult Document(XElement root, string mediaType) =>
        TypedResults.Text(Declaration + Line(root), $"{mediaType}; charset=utf-8");

    public static string Line(XElement element) => $"{element.ToString(SaveOptions.DisableFormatting)}\n";
}
