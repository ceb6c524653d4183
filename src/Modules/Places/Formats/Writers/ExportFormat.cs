namespace Unpopular.Places.Formats;

public enum ExportFormat
{
    Geojson,
    Gpx,
    Kml,
    Csv,
}
