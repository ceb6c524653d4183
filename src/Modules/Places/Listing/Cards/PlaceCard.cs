using Unpopular.Places.Contracts;

namespace Unpopular.Places.Listing;

/// <summary>
/// The little that a list shows of a place. It never holds a shape, or the true point of a fragile one.
/// </summary>
internal sealed record PlaceCard(long Id, string Title, Position Position, Category Category)
{
    public string? City { get; init; }

    public Kind? ChosenKind { get; init; }

    public bool HasNoKind { get; init; }

    public Kind? Kind => PlaceDetails.KindOf(Title, ChosenKind, HasNoKind);

    /// <summary>The slug of its province.</summary>
    public string? Province { get; init; }

    /// <summary>The beginning of its description, which is enough for any teaser.</summary>
    public string Opening { get; init; } = "";

    public Photo? Cover { get; init; }

    public Guid? OwnerId { get; init; }

    public PlaceState State { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset ChangedAt { get; init; }

    /// <summary>It is set in a list that has a starting point.</summary>
    public double? DistanceKm { get; init; }

    public string Path => PlacePath.Of(Id, Title);

    public PlaceSummary Summary => new(Id, Title, Path, City, OwnerId);

    public PlaceCard SeenFrom(Position? origin) => this with { DistanceKm = origin?.DistanceKm(Position) };
}
