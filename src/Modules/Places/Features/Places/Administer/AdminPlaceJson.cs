namespace Unpopular.Places.Administer;

internal sealed record AdminPlaceJson(
    long Id,
    string Title,
    string? City,
    string? Author,
    PlaceState State,
    DateTime CreatedAt
)
{
    public static AdminPlaceJson Of(PlaceCard card, string? author) =>
        new(card.Id, card.Title, card.City, author, card.State, card.CreatedAt.UtcDateTime);

    public string Facts()
    {
        string?[] facts = [$"№ {Id}", City, Author];
        return string.Join(" · ", facts.OfType<string>());
    }
}
