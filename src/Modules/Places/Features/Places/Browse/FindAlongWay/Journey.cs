namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>A way, and the places beside it in the order of passing.</summary>
/// <param name="Total">
/// How many places lie in the corridor. When they are more than the stops, the stops are those nearest to the way.
/// </param>
internal sealed record Journey(Corridor Corridor, IReadOnlyList<Stop> Stops, int Total);
