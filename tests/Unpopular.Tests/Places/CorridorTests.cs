using NetTopologySuite.Geometries;
using Unpopular.Places.Browse.FindAlongWay;
using Bounds = Unpopular.Places.Geography.Bounds;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Tests.Places;

public sealed class CorridorTests
{
    private const int Ways = 20;
    private const int PlacesForEachWay = 20;

    private readonly Random _random = new(8);

    [Fact]
    public void A_corridor_agrees_with_brute_force()
    {
        var placesInside = 0;

        for (var i = 0; i < Ways; i++)
            placesInside += CheckRandomWay();

        // The comparison says little unless many places lie on each side.
        Assert.InRange(placesInside, 50, 350);
    }

    /// <summary>Points so close together that the nearest of them is as good as the nearest point of the way.</summary>
    private static IEnumerable<Position> DensePointsAlong(List<Position> turns)
    {
        const int StepsInALeg = 500;

        foreach (var (from, to) in turns.Zip(turns.Skip(1)))
        {
            for (var step = 0; step <= StepsInALeg; step++)
            {
                var share = (double)step / StepsInALeg;
                yield return new(
                    double.Lerp(from.Latitude, to.Latitude, share),
                    double.Lerp(from.Longitude, to.Longitude, share)
                );
            }
        }
    }

    /// <summary>Does what the database does for the site: finds the indexes of the boxes that hold a place.</summary>
    private static IEnumerable<int> BoxesAround(Position place, Corridor corridor) =>
        corridor
            .Boxes.Index()
            .Where(box => box.Item.Including(Bounds.Around(place)) == box.Item)
            .Select(box => box.Index);

    /// <summary>Gives the number of places that the corridor holds.</summary>
    private int CheckRandomWay()
    {
        var turns = RandomSpots(5);
        var widthKm = 0.5 + (_random.NextDouble() * 4);
        var way = new LineString([.. turns.Select(turn => new Coordinate(turn.Longitude, turn.Latitude))]);
        var corridor = new Corridor([way], widthKm);
        var densePoints = DensePointsAlong(turns).ToList();

        var placesInside = 0;
        foreach (var place in RandomSpots(PlacesForEachWay))
        {
            var trueKm = densePoints.Min(place.DistanceKm);
            if (corridor.PassingOf(place, BoxesAround(place, corridor)) is not { } passing)
            {
                Assert.InRange(trueKm, widthKm - 0.01, double.MaxValue);
                continue;
            }

            Assert.Equal(trueKm, passing.AsideKm, tolerance: 0.06);
            placesInside++;
        }

        return placesInside;
    }

    private List<Position> RandomSpots(int count) => [.. Enumerable.Range(0, count).Select(_ => RandomSpot())];

    private Position RandomSpot()
    {
        const double SideInDegrees = 0.4;
        return new(42 + (_random.NextDouble() * SideInDegrees), 25 + (_random.NextDouble() * SideInDegrees));
    }
}
