using Unpopular.Community.Integration;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.KeepLists;

/// <summary>Creates, changes and deletes the caller's own lists.</summary>
internal sealed class KeepListsHandler(IDocumentSession session, PublicPlaces places, Caller caller, TimeProvider clock)
{
    private const int MostLists = 100;
    private const int MostPlaces = 500;
    private const int LongestName = 80;

    private static Refusal Full =>
        Refusal.Conflict(T($"Един списък побира до {MostPlaces} места.", $"A list holds at most {MostPlaces} places."));

    private static Refusal TooManyLists =>
        Refusal.Conflict(T($"Може да имате до {MostLists} списъка.", $"You can have at most {MostLists} lists."));

    public async Task<Result<NamedList>> CreateAsync(NewList input, CancellationToken cancellation)
    {
        var name = UserText.Tidy(input.Name);
        if (CheckName(name) is { } invalid)
            return invalid;
        if (input.PlaceIds?.Count > MostPlaces)
            return Full;

        var placeIds = await KeepPublicAsync(input.PlaceIds ?? [], cancellation);

        var ownerId = caller.SignedIn.Id;
        if (await session.BeginWriteAsync(ownerId, placeId: null, cancellation) is { } gone)
            return gone;
        if (await CheckRoomAsync(ownerId, name, cancellation) is { } noRoom)
            return noRoom;

        var list = new NamedList(Guid.NewGuid(), ownerId, name, input.IsShared ?? false, placeIds, clock.GetUtcNow());
        return await SaveAsync(list, cancellation);
    }

    public async Task<Result<NamedList>> ChangeAsync(string? id, ListInput input, CancellationToken cancellation)
    {
        var own = await LockOwnAsync(id, cancellation);
        if (own.IsRefused)
            return own.Refusal;

        var name = UserText.Tidy(input.Name ?? own.Value.Name);
        if (CheckName(name) is { } invalid)
            return invalid;

        var isShared = input.IsShared ?? own.Value.IsShared;
        return await SaveAsync(own.Value with { Name = name, IsShared = isShared }, cancellation);
    }

    /// <summary>Adds the place to the list, or moves it there.</summary>
    /// <param name="index">By default a new place goes last, and one that is there stays where it is.</param>
    public async Task<Result<NamedList>> PutAsync(
        string? id,
        string? placeId,
        int? index,
        CancellationToken cancellation
    )
    {
        var place = await places.FindAsync(placeId, cancellation);
        if (place.IsRefused)
            return place.Refusal;

        var shownIds = index is null ? [] : await ShownPlaceIdsAsync(id, cancellation);
        var own = await LockOwnAsync(id, cancellation);
        if (own.IsRefused)
            return own.Refusal;

        var list = own.Value;
        if (index is null && list.PlaceIds.Contains(place.Value.Id))
            return await SaveAsync(list, cancellation);

        var placeIds = list.PlaceIds.Where(other => other != place.Value.Id).ToList();
        if (placeIds.Count >= MostPlaces)
            return Full;

        var spot = index is null ? placeIds.Count : SpotOf(index.Value, placeIds, shownIds);
        placeIds.Insert(spot, place.Value.Id);
        return await SaveAsync(list with { PlaceIds = placeIds }, cancellation);
    }

    public async Task<Result<NamedList>> RemoveAsync(string? id, string? placeId, CancellationToken cancellation)
    {
        var own = await LockOwnAsync(id, cancellation);
        if (own.IsRefused)
            return own.Refusal;

        var removedId = Digits.Parse(placeId);
        var keptIds = own.Value.PlaceIds.Where(other => other != removedId);
        return await SaveAsync(own.Value with { PlaceIds = [.. keptIds] }, cancellation);
    }

    public async Task<Result<Done>> DeleteAsync(string? id, CancellationToken cancellation)
    {
        var own = await LockOwnAsync(id, cancellation);
        if (own.IsRefused)
            return own.Refusal;

        session.Delete(own.Value);
        return await session.CommitAsync(cancellation);
    }

    private static Refusal? CheckName(string name)
    {
        var error = UserText.CheckLine("name", name, 1, LongestName) ?? Profanity.Check("name", name);
        return Refusal.Of(error);
    }

    /// <summary>A member's index counts only the places that they see, and hidden ones keep their spots.</summary>
    private static int SpotOf(int index, List<long> placeIds, List<long> shownIds)
    {
        var following = placeIds.Intersect(shownIds).Skip(index).ToList();
        return following.Count == 0 ? placeIds.Count : placeIds.IndexOf(following[0]);
    }

    private async Task<Refusal?> CheckRoomAsync(Guid ownerId, string name, CancellationToken cancellation)
    {
        var lists = await session.Query<NamedList>().Where(list => list.OwnerId == ownerId).ToListAsync(cancellation);
        if (lists.Any(list => list.Name == name))
        {
            var message = T("Вече имате списък с това име.", "You have a list of this name already.");
            return Refusal.Invalid("name", message) with { Status = StatusCodes.Status409Conflict };
        }

        return lists.Count >= MostLists ? TooManyLists : null;
    }

    private async Task<List<long>> ShownPlaceIdsAsync(string? id, CancellationToken cancellation)
    {
        var list = await NamedList.LoadVisibleAsync(session, id, caller.SignedIn.Id, cancellation);
        return await KeepPublicAsync(list?.PlaceIds ?? [], cancellation);
    }

    private async Task<List<long>> KeepPublicAsync(IReadOnlyList<long> placeIds, CancellationToken cancellation)
    {
        var found = await places.FindAllAsync(placeIds, cancellation);
        return [.. found.Select(place => place.Id)];
    }

    private async Task<Result<NamedList>> LockOwnAsync(string? id, CancellationToken cancellation)
    {
        var memberId = caller.SignedIn.Id;
        await session.LockMemberAsync(memberId, cancellation);

        var list = await NamedList.LoadVisibleAsync(session, id, memberId, cancellation);
        if (list is null)
            return NamedList.Missing;
        if (list.OwnerId != memberId)
            return Refusal.Forbidden(T("Списъкът не е ваш.", "The list is not yours."));

        return list;
    }

    private async Task<NamedList> SaveAsync(NamedList list, CancellationToken cancellation)
    {
        session.Store(list);
        await session.SaveChangesAsync(cancellation);
        return list;
    }
}
