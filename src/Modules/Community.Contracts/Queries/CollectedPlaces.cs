namespace Unpopular.Community.Contracts;

/// <summary>The places that someone has marked in one way, or has put in one list.</summary>
/// <param name="PlaceIds">It is null when this viewer has no such collection.</param>
public sealed record CollectedPlaces(string Title, IReadOnlyList<long>? PlaceIds)
{
    /// <summary>This is the name to ask by for the places that the viewer has visited.</summary>
    public const string Visited = "visited";
}
