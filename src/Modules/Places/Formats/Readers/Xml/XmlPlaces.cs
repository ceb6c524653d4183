using System.Xml.Linq;

namespace Unpopular.Places.Formats;

/// <summary>Reads places from the elements of GPX, KML or KMZ. No link to another map is ever fetched.</summary>
internal static class XmlPlaces
{
    public static IEnumerable<RawPlace> Read(IEnumerable<XElement> elements, Action<string> warn)
    {
        var number = 0;
        var hasWarned = false;
        foreach (var element in elements.Where(element => !IsShapeOfAWaypoint(element)))
        {
            if (!PlaceElements.IsLink(element))
            {
                number++;
                yield return ReadPlace(element, number);
            }
            else if (!hasWarned)
            {
                hasWarned = true;
                warn(LinkNotFetched());
            }
        }
    }

    // Our GPX export repeats a waypoint's shape as a marked track, which must not become a second place.
    private static bool IsShapeOfAWaypoint(XElement element) => element.Descendants(GpxText.OfWaypoint).Any();

    private static RawPlace ReadPlace(XElement element, int number)
    {
        var place = new RawPlace(number);
        if (BoundedXml.WasCutShort(element))
        {
            place.Problem = GeoJson.TooManyVertices;
            return place;
        }

        try
        {
            if (element.Name == "Placemark")
                KmlPlace.Fill(place, element);
            else
                GpxPlace.Fill(place, element);
        }
        catch (FormatException error)
        {
            place.Problem = error.Message;
        }

        return place;
    }

    private static string LinkNotFetched() =>
        T(
            "Файлът сочи към карта другаде, която не изтегляме. "
                + "В Google My Maps го свалете без отметката за мрежова връзка.",
            "The file links to a map elsewhere, which is not fetched. "
                + "In Google My Maps, export it without the network link."
        );
}
