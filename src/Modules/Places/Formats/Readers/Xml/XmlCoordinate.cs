using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Reads one point of a GPX or KML geometry.</summary>
internal static class XmlCoordinate
{
    private const int LongestShownText = 40;

    /// <exception cref="FormatException">The texts name no point on the Earth.</exception>
    public static Coordinate Read(string? longitude, string? latitude)
    {
        var x = Degrees.Parse(longitude ?? "");
        var y = Degrees.Parse(latitude ?? "");
        if (x is not null && y is not null && new Position(y.Value, x.Value).IsValid)
            return new Coordinate(x.Value, y.Value);

        var shown = UserText.Shorten($"{longitude},{latitude}", LongestShownText);
        throw new FormatException(T($"„{shown}“ не е дължина и ширина.", $"“{shown}” is no longitude and latitude."));
    }
}
