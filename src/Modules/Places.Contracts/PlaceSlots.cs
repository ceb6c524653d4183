namespace Unpopular.Places.Contracts;

/// <summary>The slots in this module's pages, and the two that it fills for other modules.</summary>
public static class PlaceSlots
{
    /// <summary>It stands at the foot of a card, and takes a <see cref="CardModel"/>.</summary>
    public const string Card = "place.card";

    /// <summary>It stands under a place's title, and takes a <see cref="PlaceSummary"/>.</summary>
    public const string Actions = "place.actions";

    /// <summary>It follows a place's description, and takes a <see cref="PlaceSummary"/>.</summary>
    public const string Story = "place.story";

    /// <summary>It follows each card of the feed, and takes how many cards have come so far, over all pages.</summary>
    public const string BetweenCards = "feed.between";

    /// <summary>It stands above a feed that shows a collection, and takes the collection's name.</summary>
    public const string AboveCollection = "feed.collection";

    /// <summary>It stands beside places that were just found, and takes their ids, joined by commas.</summary>
    public const string Found = "places.found";

    /// <summary>It stands in a place that is kept offline, and takes a <see cref="CardModel"/>.</summary>
    public const string Kept = "place.kept";

    /// <summary>Places fills this with the button "Keep offline". It takes a collection's name.</summary>
    public const string KeepOffline = "collection.keep";

    /// <summary>Places fills this with a map. It takes a collection's name.</summary>
    public const string CollectionMap = "collection.map";
}
