using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Original;
using Wolverine.Marten;

namespace Unpopular.Community.ImportOriginal;

/// <summary>Turns the dump's favourite and saved places into marks, and counts the new likes.</summary>
internal sealed class OriginalMarks(
    IDocumentSession session,
    IMartenOutbox outbox,
    OriginalDump dump,
    ImportedRows imported,
    TimeProvider clock
)
{
    public async Task ImportAsync(CancellationToken cancellation)
    {
        var likes = TakeNewRows("favoritePlaces", MarkKind.Liked);
        var saves = TakeNewRows("savedPlaces", MarkKind.Saved);

        foreach (var ofPlace in likes.Concat(saves).GroupBy(given => given.PlaceId))
            await AddToPlaceAsync(ofPlace.Key, ofPlace, cancellation);
    }

    private List<GivenMark> TakeNewRows(string table, MarkKind kind)
    {
        var marks = new List<GivenMark>();
        foreach (var row in dump.Rows(table))
        {
            if (dump.PlaceIn(row) is not { } placeId)
                continue;

            var isNew = imported.Add(new OriginalRow($"{kind}.{row.Number("user_id")}.{row.Number("place_id")}"));
            if (isNew)
                marks.Add(new GivenMark(dump.MemberIdIn(row), placeId, kind, row.Date ?? clock.GetUtcNow()));
        }

        return marks;
    }

    private async Task AddToPlaceAsync(long placeId, IEnumerable<GivenMark> marks, CancellationToken cancellation)
    {
        var newLikes = 0;
        foreach (var ofMember in marks.GroupBy(given => given.MemberId))
        {
            var before = await Mark.LoadAsync(session, ofMember.Key, placeId, cancellation);
            var after = before;
            foreach (var given in ofMember)
                after = after.TurnOn(given.Kind, given.At);

            session.Store(after);
            if (after.Has(MarkKind.Liked) && !before.Has(MarkKind.Liked))
                newLikes++;
        }

        if (newLikes == 0)
            return;

        var counted = await LikeTally.AddAsync(session, placeId, newLikes, cancellation);
        await outbox.PublishAsync(counted);
    }

    private sealed record GivenMark(Guid MemberId, long PlaceId, MarkKind Kind, DateTimeOffset At);
}
