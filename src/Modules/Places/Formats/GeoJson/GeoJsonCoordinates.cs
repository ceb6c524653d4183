using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Reads the nested arrays that a geometry has in "coordinates".</summary>
internal static class GeoJsonCoordinates
{
    /// <exception cref="JsonFaultException">They make no geometry of this type.</exception>
    public static Geometry Read(string type, JsonValueAt coordinates) =>
        type switch
        {
            "Point" => ReadPoint(coordinates),
            "MultiPoint" => new MultiPoint([.. coordinates.Items().Select(ReadPoint)]),
            "LineString" => ReadLine(coordinates),
            "MultiLineString" => new MultiLineString([.. coordinates.Items().Select(ReadLine)]),
            "Polygon" => ReadPolygon(coordinates),
            "MultiPolygon" => new MultiPolygon([.. coordinates.Items().Select(ReadPolygon)]),
            _ => throw new ArgumentOutOfRangeException(nameof(type)),
        };

    private static Point ReadPoint(JsonValueAt json) => new(ReadPosition(json));

    private static LineString ReadLine(JsonValueAt json)
    {
        var points = json.Items().Select(ReadPosition).ToArray();
        if (points.Length < 2)
            throw json.Fault(T("Линията има поне две позиции.", "A line needs at least two positions."));

        return new LineString(points);
    }

    private static Polygon ReadPolygon(JsonValueAt json)
    {
        var rings = json.Items().Select(ReadRing).ToArray();
        if (rings.Length == 0)
            throw json.Fault(T("Полигонът има поне един контур.", "A polygon needs at least one ring."));

        return new Polygon(shell: rings[0], holes: rings[1..]);
    }

    private static LinearRing ReadRing(JsonValueAt json)
    {
        var points = json.Items().Select(ReadPosition).ToArray();
        if (points.Length < 4)
            throw json.Fault(T("Контурът има поне четири позиции.", "A ring needs at least four positions."));
        if (!points[0].Equals2D(points[^1]))
            throw json.Fault(RingIsOpen());

        return new LinearRing(points);
    }

    private static Coordinate ReadPosition(JsonValueAt json)
    {
        var numbers = json.Numbers();
        if (numbers is not [var longitude, var latitude, ..])
            throw json.Fault(T("Позицията има дължина и ширина.", "A position needs a longitude and a latitude."));
        if (!new Position(latitude, longitude).IsValid)
            throw json.Fault(OffTheGlobe());

        if (numbers is [_, _, var elevation, ..])
            return new CoordinateZ(longitude, latitude, elevation);
        return new Coordinate(longitude, latitude);
    }

    private static string RingIsOpen() =>
        T(
            "Контурът не е затворен: трябва да свършва, където започва.",
            "The ring is not closed: it must end where it starts."
        );

    private static string OffTheGlobe() =>
        T(
            "Първо е дължината, от -180 до 180, а после ширината, от -90 до 90.",
            "The longitude comes first, from -180 to 180, and then the latitude, from -90 to 90."
        );
}
