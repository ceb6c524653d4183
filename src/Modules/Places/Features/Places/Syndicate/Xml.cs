using System.Xml.Linq;

namespace Unpopular.Places.Syndicate;

internal static class Xml
{
    public static IResult Document(XElement root, string mediaType) => TypedResults.Text(
        $"""<?xml version="1.0" encoding="utf-8"?>{root.ToString(SaveOptions.DisableFormatting)}""", $"{mediaType}; charset=utf-8");
}
