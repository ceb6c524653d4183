namespace Unpopular.Community.KeepLists;

internal sealed record ListedPlaceJson(long Id, string Title, string Url, string? City);
