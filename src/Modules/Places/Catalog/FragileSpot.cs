using System.Security.Cryptography;

namespace Unpopular.Places.Catalog;

/// <summary>What a fragile place keeps from the public. Its own properties are here because they may hold coordinates.</summary>
public sealed record ExactSpot(Position Position, string? Shape, double? Elevation, string? Properties)
{
    internal static ExactSpot Of(PlaceDetails details) =>
        new(details.Position, details.Shape, details.Elevation, details.Properties);

    internal PlaceDetails Onto(PlaceDetails details) =>
        details with
        {
            Position = Position,
            Shape = Shape,
            Elevation = Elevation,
            Properties = Properties,
        };
}

/// <summary>
/// A fragile place is stored concealed: its details hold the centre of a circle, so whatever reads them gives nothing
/// away. Only code that has checked its reader asks for it revealed.
/// </summary>
internal static class FragileSpot
{
    public const double RadiusKm = 1;

    private const double LeastOffsetKm = 0.25;

    public static Place Revealed(this Place place) =>
        place.Exact is { } exact ? place with { Details = exact.Onto(place.Details), Exact = null } : place;

    public static Place SeenBy(this Place place, Member? viewer) =>
        place.IsEditableBy(viewer) ? place.Revealed() : place.Concealed();

    public static Place Concealed(this Place place)
    {
        if (!place.Details.IsFragile || place.Exact is not null)
            return place;

        // The circle stays while it holds the point, since several circles around one point would narrow it down.
        var centre =
            place.CircleCentre is { } kept && kept.DistanceKm(place.Details.Position) <= RadiusKm
                ? kept
                : CentreNear(place.Details.Position);
        return place with
        {
            Details = new ExactSpot(centre, null, null, null).Onto(place.Details),
            Exact = ExactSpot.Of(place.Details),
            CircleCentre = centre,
        };
    }

    /// <summary>An imported point without a name is titled with its coordinates.</summary>
    public static FieldError? CheckTitle(PlaceDetails details) =>
        details.IsFragile && Position.Parse(details.Title)?.DistanceKm(details.Position) <= RadiusKm
            ? new("title", T("Издава позицията на уязвимото място.", "Gives away the position of the fragile place."))
            : null;

    /// <summary>Lists give even its author the circle's centre, and writing that back must not cost the place its point.</summary>
    public static Place KeepingSpotOf(this Place after, Place before) =>
        before.Revealed().Details is { IsFragile: true } known && after.Details.Position == before.CircleCentre
            ? after with
            {
                Details = new ExactSpot(
                    known.Position,
                    after.Details.Shape ?? known.Shape,
                    known.Elevation,
                    after.Details.Properties ?? known.Properties
                ).Onto(after.Details),
                Exact = null,
            }
            : after;

    private static Position CentreNear(Position point)
    {
        while (true)
        {
            var (north, east) = (
                Offset(),
                Offset() / Math.Max(0.01, Math.Cos(double.DegreesToRadians(point.Latitude)))
            );
            var centre = new Position(
                Math.Round(point.Latitude + north, 5),
                Math.Round(Math.IEEERemainder(point.Longitude + east, 360), 5)
            );
            if (centre.IsValid && centre.DistanceKm(point) is >= LeastOffsetKm and <= RadiusKm)
                return centre;
        }

        static double Offset() =>
            RandomNumberGenerator.GetInt32(-1_000_000, 1_000_001) / 1e6 * RadiusKm / Position.KmPerDegree;
    }
}
