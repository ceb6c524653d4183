using Unpopular.Community.Discuss;
using Unpopular.Community.GetNotified;
using Unpopular.Community.KeepLists;
using Unpopular.Community.KeepNotes;
using Unpopular.Community.MarkPlaces;
using Unpopular.Community.Shared;
using Wolverine;

namespace Unpopular.Community.FollowModules;

public static class PlacesMergedHandler
{
    /// <summary>A second time there is nothing left on the old place, so nothing changes.</summary>
    public static async Task<OutgoingMessages> Handle(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var (fromId, intoId, ownerId) = merged;
        foreach (var placeId in new[] { fromId, intoId }.Order())
            await session.LockPlaceAsync(placeId, cancellation);

        var likesGained = 0;
        foreach (
            var mark in await session.Query<Mark>().Where(mark => mark.PlaceId == fromId).ToListAsync(cancellation)
        )
        {
            var kept = await Mark.LoadAsync(session, mark.MemberId, intoId, cancellation);
            var gained = mark
                .Since.Where(kind =>
                    !kept.Since.ContainsKey(kind.Key) && (kind.Key != MarkKind.Liked || mark.MemberId != ownerId)
                )
                .ToDictionary();
            likesGained += gained.ContainsKey(MarkKind.Liked) ? 1 : 0;
            session.Delete(mark);
            if (gained.Count > 0)
                session.Store(kept with { Since = kept.Since.Concat(gained).ToDictionary() });
        }

        // Someone with a note on both keeps both, one after the other.
        foreach (
            var note in await session.Query<Note>().Where(note => note.PlaceId == fromId).ToListAsync(cancellation)
        )
        {
            var kept = await session.LoadAsync<Note>(Note.IdOf(note.MemberId, intoId), cancellation);
            session.Delete(note);
            session.Store(
                new Note(
                    Note.IdOf(note.MemberId, intoId),
                    note.MemberId,
                    intoId,
                    kept?.Html + note.Html,
                    $"{kept?.Text}\n{note.Text}".Trim(),
                    (kept?.Version ?? 0) + 1,
                    note.UpdatedAt
                )
            );
        }

        session.Store(
            (
                await session.Query<Comment>().Where(comment => comment.PlaceId == fromId).ToListAsync(cancellation)
            ).Select(comment => comment with { PlaceId = intoId })
        );
        session.Store(
            (await session.Query<Vote>().Where(vote => vote.PlaceId == fromId).ToListAsync(cancellation)).Select(vote =>
                vote with
                {
                    PlaceId = intoId,
                }
            )
        );
        session.Store(
            (
                await session.Query<Notification>().Where(news => news.PlaceId == fromId).ToListAsync(cancellation)
            ).Select(news => news with { PlaceId = intoId })
        );
        session.Store(
            (
                await session.Query<NamedList>().Where(list => list.PlaceIds.Contains(fromId)).ToListAsync(cancellation)
            ).Select(list =>
                list with
                {
                    PlaceIds = [.. list.PlaceIds.Select(id => id == fromId ? intoId : id).Distinct()],
                }
            )
        );
        session.Store(new Tombstone($"{fromId}"));
        session.Delete<LikeTally>(fromId);
        return likesGained == 0 ? [] : [await LikeTally.AddAsync(session, intoId, likesGained, cancellation)];
    }
}
