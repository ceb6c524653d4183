namespace Unpopular.Community.Contracts;

/// <param name="PlaceIds">It is null when this viewer has no such collection.</param>
public sealed record CollectedPlaces(string Title, IReadOnlyList<long>? PlaceIds)
{
    public const string Visited = "visited";
}
