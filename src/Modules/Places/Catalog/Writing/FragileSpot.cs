using System.Security.Cryptography;

namespace Unpopular.Places.Catalog;

/// <summary>
/// A fragile place is stored concealed: its details hold the centre of a circle, so whatever reads them gives nothing
/// away. Only code that has checked its reader asks for it revealed.
/// </summary>
internal static class FragileSpot
{
    public const double RadiusKm = 1;

    private const double LeastOffsetKm = 0.25;

    // Five decimals are about a metre.
    private const int CentreDecimals = 5;

    // Degrees of longitude shrink to nothing at the poles, and this keeps the division by their length finite.
    private const double ShortestLongitudeShare = 0.01;

    private const int RandomSteps = 1_000_000;

    public static Place SeenBy(this Place place, Member? viewer) =>
        place.IsEditableBy(viewer) ? place.Revealed() : place.Concealed();

    public static Place Revealed(this Place place)
    {
        if (place.Exact is null)
            return place;
        return place with { Details = place.Exact.Onto(place.Details), Exact = null };
    }

    public static Place Concealed(this Place place)
    {
        if (!place.Details.IsFragile || place.Exact is not null)
            return place;

        var centre = CentreFor(place);
        var publicSpot = new ExactSpot(centre, Shape: null, Elevation: null, Properties: null);
        return place with
        {
            Details = publicSpot.Onto(place.Details),
            Exact = ExactSpot.Of(place.Details),
            CircleCentre = centre,
        };
    }

    /// <summary>An imported point without a name is titled with its coordinates, which would give it away.</summary>
    public static FieldError? CheckTitle(PlaceDetails details)
    {
        if (!details.IsFragile || Position.Parse(details.Title) is not { } named)
            return null;
        if (named.DistanceKm(details.Position) > RadiusKm)
            return null;

        return new("title", T("Издава позицията на уязвимото място.", "Gives away the position of the fragile place."));
    }

    /// <summary>
    /// Lists give the circle's centre even to the place's author. A program that writes that centre back must not cost
    /// the place its true point, so this puts the point back.
    /// </summary>
    public static Place KeepingSpotOf(this Place after, Place before)
    {
        var known = before.Revealed().Details;
        if (!known.IsFragile || after.Details.Position != before.CircleCentre)
            return after;

        var spot = ExactSpot.Of(known) with
        {
            Shape = after.Details.Shape ?? known.Shape,
            Properties = after.Details.Properties ?? known.Properties,
        };
        return after with { Details = spot.Onto(after.Details), Exact = null };
    }

    // The circle stays while it holds the point, since several circles around one point would narrow it down.
    private static Position CentreFor(Place place)
    {
        var point = place.Details.Position;
        if (place.CircleCentre is { } kept && kept.DistanceKm(point) <= RadiusKm)
            return kept;

        while (true)
        {
            var centre = RandomPointAround(point);
            if (centre.IsValid && centre.DistanceKm(point) is >= LeastOffsetKm and <= RadiusKm)
                return centre;
        }
    }

    private static Position RandomPointAround(Position point)
    {
        var longitudeShare = Math.Max(ShortestLongitudeShare, Math.Cos(double.DegreesToRadians(point.Latitude)));
        var latitude = point.Latitude + RandomOffsetDegrees();
        var longitude = point.Longitude + (RandomOffsetDegrees() / longitudeShare);
        var wrappedLongitude = Math.IEEERemainder(longitude, Degrees.FullCircle);
        return new(Math.Round(latitude, CentreDecimals), Math.Round(wrappedLongitude, CentreDecimals));
    }

    private static double RandomOffsetDegrees()
    {
        var shareOfRadius = RandomNumberGenerator.GetInt32(-RandomSteps, RandomSteps + 1) / (double)RandomSteps;
        return shareOfRadius * RadiusKm / Position.KmPerDegree;
    }
}
