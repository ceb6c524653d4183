namespace Unpopular.Places.Contracts;

public enum MapFormat
{
    Gpx,
    Kml,
}
