namespace Unpopular.Places.Browse.ViewPlace;

internal static class Directions
{
    public static IEnumerable<(string Name, string Url)> To(Position position) =>
        [
            ("OpenStreetMap", $"https://www.openstreetmap.org/directions?route=%3B{position}"),
            ("Google Maps", $"https://www.google.com/maps/dir/?api=1&destination={position}"),
            ("Apple Maps", $"https://maps.apple.com/?daddr={position}"),
            ("Waze", $"https://waze.com/ul?ll={position}&navigate=yes"),
            (T("Друго приложение", "Another app"), $"geo:{position}?q={position}"),
        ];
}
