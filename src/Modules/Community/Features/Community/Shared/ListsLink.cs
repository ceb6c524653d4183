namespace Unpopular.Community.Shared;

/// <summary>Links to the page of one's own lists.</summary>
internal static class ListsLink
{
    public const string Path = "/account/lists";

    /// <summary>Opens the page for choosing which lists hold the place.</summary>
    public static string ChoosingFor(long placeId) => $"{Path}?place={placeId}";
}
