using Marten;
using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>With it, so many of a member's first places wait for a moderator.</summary>
internal sealed record ApprovalSettings(int FirstPlaces)
{
    public static ApprovalSettings Read(IConfiguration configuration) =>
        new(configuration.WholeNumber("Unpopular:Moderation:PlacesToApprove", 0, 100) ?? 0);

    public async Task<bool> MustWaitAsync(Member member, IQuerySession session, CancellationToken cancellation) =>
        FirstPlaces > 0
        && member.Role == Role.Member
        && await session.ValueAsync<int>(
            $"select count(*)::int from places.listing where owner_id = {member.Id}",
            cancellation
        ) < FirstPlaces;
}

internal sealed class NewPlaces(IDocumentSession session, ApprovalSettings approval, Caller caller, TimeProvider clock)
{
    /// <summary>The caller's own, ready to be saved.</summary>
    public async Task<List<Place>> MakeAsync(IReadOnlyList<PlaceDetails> all, CancellationToken cancellation)
    {
        var (owner, now) = (caller.SignedIn, clock.GetUtcNow());
        var mustWait = await approval.MustWaitAsync(owner, session, cancellation);
        var ids = await session.NextPlaceIdsAsync(all.Count, cancellation);
        return [.. all.Zip(ids, (details, id) => new Place
                {
                    Id = id,
                    Details = details,
                    IsHidden = mustWait,
                    IsWaiting = mustWait,
                    Source = PlaceSource.Member,
                    OwnerId = owner.Id,
                    CreatedAt = now,
                    LastChange = new(ChangeKind.Added, owner.Id, now),
                }.Derived())];
    }
}
