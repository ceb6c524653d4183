using Unpopular.Community.Integration;
using Unpopular.Community.Lists;
using Unpopular.SharedKernel.Settings;
using Wolverine;

namespace Unpopular.Community.KeepLists;

/// <summary>Reads the caller's own lists, and those that are shared.</summary>
internal sealed class ViewListsHandler(
    IQuerySession session,
    IMessageBus bus,
    PublicPlaces places,
    DeletedPlaces deletedPlaces,
    Caller caller,
    PublicAddress address
)
{
    public async Task<Result<NamedList>> LoadAsync(string? id, CancellationToken cancellation)
    {
        var list = await NamedList.LoadVisibleAsync(session, id, caller.Member?.Id, cancellation);
        return list is null ? NamedList.Missing : list;
    }

    /// <summary>Names the places of a list that was loaded or written, or passes its refusal on.</summary>
    public async Task<Result<ListJson>> DescribeAsync(Result<NamedList> list, CancellationToken cancellation)
    {
        if (list.IsRefused)
            return list.Refusal;

        var described = await DescribeAllAsync([list.Value], cancellation);
        return described[0];
    }

    public async Task<ListOfLists> DescribeOwnAsync(CancellationToken cancellation)
    {
        var lists = await LoadOwnAsync(cancellation);
        var described = await DescribeAllAsync(lists, cancellation);
        return new ListOfLists(described);
    }

    /// <summary>It loads no place, since one member's lists can hold tens of thousands.</summary>
    public async Task<List<ListSummary>> SummariseOwnAsync(CancellationToken cancellation)
    {
        var lists = await LoadOwnAsync(cancellation);
        var publicIds = await places.AmongAsync(lists.SelectMany(list => list.PlaceIds), cancellation);
        return lists.ConvertAll(list => Summarise(list, publicIds));
    }

    public async Task<Result<Download>> DownloadAsync(string? id, string? format, CancellationToken cancellation)
    {
        if (WireName.Parse<MapFormat>(format ?? "") is not { } mapFormat)
            return Refusal.Invalid("format", T("Трябва да е gpx или kml.", "Must be gpx or kml."));

        var list = await LoadAsync(id, cancellation);
        if (list.IsRefused)
            return list.Refusal;

        var askForFile = new WriteMapFile(list.Value.Name, list.Value.PlaceIds, mapFormat);
        var file = await bus.InvokeAsync<MapFile>(askForFile, cancellation);
        return file.ToDownload();
    }

    private static ListSummary Summarise(NamedList list, HashSet<long> publicIds)
    {
        var shownIds = list.PlaceIds.Where(publicIds.Contains);
        return new ListSummary(list.Id, list.Path, list.Name, list.IsShared, [.. shownIds]);
    }

    private async Task<List<NamedList>> LoadOwnAsync(CancellationToken cancellation)
    {
        var ownerId = caller.SignedIn.Id;
        var lists = await session.Query<NamedList>().Where(list => list.OwnerId == ownerId).ToListAsync(cancellation);
        return [.. lists.OrderByDescending(list => list.CreatedAt)];
    }

    private async Task<List<ListJson>> DescribeAllAsync(List<NamedList> lists, CancellationToken cancellation)
    {
        var found = await places.FindAllAsync(lists.SelectMany(list => list.PlaceIds), cancellation);
        var publicPlaces = found.ToDictionary(place => place.Id);

        var ownPlaceIds = lists.Where(IsOwn).SelectMany(list => list.PlaceIds);
        var deletedTitles = await deletedPlaces.TitlesAsync(ownPlaceIds.Except(publicPlaces.Keys), cancellation);
        return lists.ConvertAll(list =>
            Describe(list, publicPlaces) with
            {
                Deleted = DeletedFrom(list, deletedTitles),
            }
        );
    }

    private static List<DeletedPlaceJson> DeletedFrom(NamedList list, Dictionary<long, string> titles) =>
        [.. list.PlaceIds.Where(titles.ContainsKey).Select(id => new DeletedPlaceJson(id, titles[id]))];

    private bool IsOwn(NamedList list) => list.OwnerId == caller.Member?.Id;

    private ListJson Describe(NamedList list, Dictionary<long, PlaceSummary> publicPlaces)
    {
        var shown = list.PlaceIds.Where(publicPlaces.ContainsKey).Select(id => Describe(publicPlaces[id]));

        return new ListJson(list.Id, address.Of(list.Path), list.Name, list.IsShared, IsOwn(list), [.. shown]);
    }

    private ListedPlaceJson Describe(PlaceSummary place) =>
        new(place.Id, place.Title, address.Of(place.Path), place.City);
}
