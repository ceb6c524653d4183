namespace Unpopular.Places.Contracts;

/// <summary>The slots in this module's pages, and the one that it fills for others.</summary>
public static class PlaceSlots
{
    /// <summary>Takes a <see cref="CardModel"/>.</summary>
    public const string Card = "place.card";

    /// <summary>Under the title. Takes a <see cref="PlaceSummary"/>.</summary>
    public const string Actions = "place.actions";

    /// <summary>After the story. Takes a <see cref="PlaceSummary"/>.</summary>
    public const string Story = "place.story";

    /// <summary>After each card of the feed. Takes how many cards have come so far, over all pages.</summary>
    public const string BetweenCards = "feed.between";

    /// <summary>Above a feed that shows a collection. Takes the collection's name.</summary>
    public const string AboveCollection = "feed.collection";

    /// <summary>Beside places that were just found. Takes their ids in order, between commas.</summary>
    public const string Found = "places.found";

    /// <summary>In a place that is kept offline. Takes a <see cref="CardModel"/>.</summary>
    public const string Kept = "place.kept";

    /// <summary>Filled here with a button. Takes a collection's name.</summary>
    public const string KeepOffline = "collection.keep";

    /// <summary>Filled here with a map. Takes a collection's name.</summary>
    public const string CollectionMap = "collection.map";
}

/// <param name="Alongside">The ids of all the cards on the page, so that the first can load for the rest.</param>
/// <param name="ReturnPath">Where this card can be seen again.</param>
public sealed record CardModel(PlaceSummary Place, IReadOnlyList<long> Alongside, string ReturnPath);
