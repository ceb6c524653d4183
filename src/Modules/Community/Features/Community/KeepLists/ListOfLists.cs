namespace Unpopular.Community.KeepLists;

internal sealed record ListOfLists(IReadOnlyList<ListJson> Items);
