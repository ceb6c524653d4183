using System.Globalization;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.Shared;

/// <summary>Asks Places and Accounts, once for a page. Ask before taking a lock, since each question needs a connection of its own.</summary>
internal sealed class OtherModules(IMessageBus bus)
{
    public static readonly ApiParameter PlaceId = new("id", new("Номерът на мястото.", "The place's id."), ApiValue.WholeNumber);

    public static long? Number(string? text) => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    public async Task<Result<PlaceSummary>> PlaceAsync(string? id, CancellationToken cancellation) =>
        Number(id) is { } number && await PlacesAsync([number], cancellation) is [var place] ? place : Refusal.NotFound(T("Няма такова място.", "There is no such place."));

    public async Task<IReadOnlyList<PlaceSummary>> PlacesAsync(IReadOnlyList<long> ids, CancellationToken cancellation) =>
        ids.Count == 0 ? [] : (await bus.InvokeAsync<FoundPlaces>(new GetPlaces(ids), cancellation)).Places;

    /// <summary>The function gives null for a former member.</summary>
    public async Task<Func<Guid?, Member?>> MembersAsync(IEnumerable<Guid?> ids, CancellationToken cancellation)
    {
        List<Guid> wanted = [.. ids.OfType<Guid>().Distinct()];
        var found = wanted.Count == 0 ? [] : (await bus.InvokeAsync<FoundMembers>(new GetMembers(wanted), cancellation)).Members;
        return id => found.FirstOrDefault(member => member.Id == id);
    }
}

internal static class Locks
{
    /// <summary>Guards the place's likes, comments and votes. Take several in the order of their ids.</summary>
    public static Task LockPlaceAsync(this IDocumentSession session, long placeId, CancellationToken cancellation) => session.LockAsync($"community.place.{placeId}", cancellation);

    /// <summary>Guards the member's lists, notes and preferences. Take it before a place's.</summary>
    public static Task LockMemberAsync(this IDocumentSession session, Guid memberId, CancellationToken cancellation) => session.LockAsync($"community.member.{memberId}", cancellation);
}
