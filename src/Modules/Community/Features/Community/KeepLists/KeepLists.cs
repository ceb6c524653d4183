using Unpopular.Community.Integration;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.KeepLists;

internal sealed class KeepListsHandler(IDocumentSession session, PublicPlaces others, Caller caller, TimeProvider clock)
{
    private const int MostLists = 100;
    private const int MostPlaces = 500;

    private static Refusal Full =>
        Refusal.Conflict(T($"Един списък побира до {MostPlaces} места.", $"A list holds at most {MostPlaces} places."));

    public async Task<Result<NamedList>> CreateAsync(NewList input, CancellationToken cancellation)
    {
        var (ownerId, name) = (caller.SignedIn.Id, UserText.Tidy(input.Name));
        if (CheckName(name) is { } invalid)
            return invalid;

        if (input.PlaceIds?.Count > MostPlaces)
            return Full;
        var places = await others.FindAllAsync([.. input.PlaceIds?.Distinct() ?? []], cancellation);
        if (await session.BeginWriteAsync(ownerId, placeId: null, cancellation) is { } gone)
            return gone;
        var own = await session.Query<NamedList>().Where(list => list.OwnerId == ownerId).ToListAsync(cancellation);
        if (own.Any(list => list.Name == name))
            return Refusal.Invalid(
                "name",
                T("Вече имате списък с това име.", "You have a list of this name already.")
            ) with
            {
                Status = StatusCodes.Status409Conflict,
            };
        if (own.Count >= MostLists)
            return Refusal.Conflict(
                T($"Може да имате до {MostLists} списъка.", $"You can have at most {MostLists} lists.")
            );
        return await SaveAsync(
            new NamedList(
                Guid.NewGuid(),
                ownerId,
                name,
                input.IsShared ?? false,
                [.. places.Select(place => place.Id)],
                clock.GetUtcNow()
            ),
            cancellation
        );
    }

    public Task<Result<NamedList>> ChangeAsync(string? id, ListInput input, CancellationToken cancellation) =>
        WithOwnAsync(
            id,
            list =>
            {
                var name = UserText.Tidy(input.Name ?? list.Name);
                return CheckName(name) is { } invalid
                    ? invalid
                    : list with
                    {
                        Name = name,
                        IsShared = input.IsShared ?? list.IsShared,
                    };
            },
            cancellation
        );

    /// <summary>Adds the place, or moves it.</summary>
    /// <param name="index">By default a new place goes last, and one that is there stays where it is.</param>
    public async Task<Result<NamedList>> PutAsync(
        string? id,
        string? placeId,
        int? index,
        CancellationToken cancellation
    )
    {
        var seen = index is null
            ? null
            : await NamedList.LoadVisibleAsync(session, id, caller.SignedIn.Id, cancellation);
        var shown = (await others.FindAllAsync(seen?.PlaceIds ?? [], cancellation)).Select(place => place.Id);
        return await (await others.FindAsync(placeId, cancellation)).ThenAsync(place =>
            WithOwnAsync(
                id,
                list =>
                {
                    var ids = list.PlaceIds.ToList();
                    if (index is null && ids.Contains(place.Id))
                        return list;
                    ids.Remove(place.Id);
                    if (ids.Count >= MostPlaces)
                        return Full;

                    // The index counts only the places that are shown, and hidden ones keep their spots.
                    var following = ids.Intersect(shown).Skip(index ?? ids.Count).Select(next => ids.IndexOf(next));
                    ids.Insert(following.FirstOrDefault(ids.Count), place.Id);
                    return list with { PlaceIds = ids };
                },
                cancellation
            )
        );
    }

    public Task<Result<NamedList>> RemoveAsync(string? id, string? placeId, CancellationToken cancellation) =>
        WithOwnAsync(
            id,
            list => list with { PlaceIds = [.. list.PlaceIds.Where(kept => kept != Digits.Parse(placeId))] },
            cancellation
        );

    public async Task<Result<Done>> DeleteAsync(string? id, CancellationToken cancellation) =>
        await (await LockOwnAsync(id, cancellation)).MapAsync(list =>
        {
            session.Delete(list);
            return session.CommitAsync(cancellation);
        });

    private static Refusal? CheckName(string name) =>
        Refusal.Of(UserText.CheckLine("name", name, 1, 80) ?? Profanity.Check("name", name));

    private async Task<Result<NamedList>> LockOwnAsync(string? id, CancellationToken cancellation)
    {
        await session.LockMemberAsync(caller.SignedIn.Id, cancellation);
        return await NamedList.LoadVisibleAsync(session, id, caller.SignedIn.Id, cancellation) switch
        {
            null => NamedList.Missing,
            var list when list.OwnerId == caller.SignedIn.Id => list,
            _ => Refusal.Forbidden(T("Списъкът не е ваш.", "The list is not yours.")),
        };
    }

    private async Task<Result<NamedList>> WithOwnAsync(
        string? id,
        Func<NamedList, Result<NamedList>> change,
        CancellationToken cancellation
    ) =>
        await (await LockOwnAsync(id, cancellation)).ThenAsync(list =>
            change(list).ThenAsync(changed => SaveAsync(changed, cancellation))
        );

    private Task<Result<NamedList>> SaveAsync(NamedList list, CancellationToken cancellation)
    {
        session.Store(list);
        return session.CommitAsync<NamedList>(list, cancellation);
    }
}

internal sealed class ViewListsHandler(
    IQuerySession session,
    IMessageBus bus,
    PublicPlaces others,
    Caller caller,
    PublicAddress address
)
{
    public async Task<Result<NamedList>> LoadAsync(string? id, CancellationToken cancellation) =>
        await NamedList.LoadVisibleAsync(session, id, caller.Member?.Id, cancellation) is { } list
            ? list
            : NamedList.Missing;

    public async Task<ListOfLists> OwnAsync(Guid ownerId, CancellationToken cancellation) =>
        new(
            await DescribeAsync(
                [
                    .. (
                        await session
                            .Query<NamedList>()
                            .Where(list => list.OwnerId == ownerId)
                            .ToListAsync(cancellation)
                    ).OrderByDescending(list => list.CreatedAt),
                ],
                cancellation
            )
        );

    public Task<Result<ListJson>> DescribeAsync(Result<NamedList> result, CancellationToken cancellation) =>
        result.MapAsync(async list => (await DescribeAsync([list], cancellation))[0]);

    public async Task<Result<Download>> DownloadAsync(string? id, string? format, CancellationToken cancellation) =>
        WireName.Parse<MapFormat>(format ?? "") is not { } known
            ? Refusal.Invalid("format", T("Трябва да е gpx или kml.", "Must be gpx or kml."))
            : await (await LoadAsync(id, cancellation)).MapAsync(async list =>
                (
                    await bus.InvokeAsync<MapFile>(new WriteMapFile(list.Name, list.PlaceIds, known), cancellation)
                ).ToDownload()
            );

    private async Task<List<ListJson>> DescribeAsync(List<NamedList> lists, CancellationToken cancellation)
    {
        var places = await others.FindAllAsync([.. lists.SelectMany(list => list.PlaceIds).Distinct()], cancellation);
        return lists.ConvertAll(list => new ListJson(
            list.Id,
            address.Of($"/lists/{list.Id}"),
            list.Name,
            list.IsShared,
            list.OwnerId == caller.Member?.Id,
            [
                .. list.PlaceIds.Join(
                    places,
                    id => id,
                    place => place.Id,
                    (_, place) => new ListedPlaceJson(place.Id, place.Title, address.Of(place.Path), place.City)
                ),
            ]
        ));
    }
}
