namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>Gives the links that open a route to a place in other apps.</summary>
internal static class Directions
{
    public static IEnumerable<NamedLink> To(Position position) =>
        [
            new("OpenStreetMap", $"https://www.openstreetmap.org/directions?route=%3B{position}"),
            new("Google Maps", $"https://www.google.com/maps/dir/?api=1&destination={position}"),
            new("Apple Maps", $"https://maps.apple.com/?daddr={position}"),
            new("Waze", $"https://waze.com/ul?ll={position}&navigate=yes"),
            new(T("Друго приложение", "Another app"), $"geo:{position}?q={position}"),
        ];
}
