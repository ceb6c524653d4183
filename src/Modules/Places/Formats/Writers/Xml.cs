using System.Xml.Linq;

namespace Unpopular.Places.Formats;

internal static class Xml
{
    public const string Declaration = """<?xml version="1.0" encoding="utf-8"?>""";

    /// <summary>Writes an element without indentation, and ends the line.</summary>
    public static string Line(XElement element) => $"{element.ToString(SaveOptions.DisableFormatting)}\n";
}
