using Unpopular.Community.Comments;
using Unpopular.Community.Contracts;
using Unpopular.Community.Lists;
using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Integration;

/// <summary>Counts what other members have added to some places.</summary>
public static class AdditionsHandler
{
    public static async Task<Additions> Handle(
        CountAdditions query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        long[] placeIds = [.. query.PlaceIds];
        var ownerId = query.OwnerId ?? Guid.Empty;
        Sql byOthers = $"place_id = any({placeIds}) and member_id <> {ownerId}";

        var comments = await CountAsync(
            $"""
            community.mt_doc_comment
            where place_id = any({placeIds}) and author_id is distinct from {ownerId} and {Comment.IsShown}
            """
        );
        var likes = await CountAsync($"community.mt_doc_mark where {byOthers} and {Mark.IsOf(MarkKind.Liked)}");
        var saves = await CountAsync($"community.mt_doc_mark where {byOthers} and {Mark.IsOf(MarkKind.Saved)}");
        var notes = await CountAsync($"community.mt_doc_note where {byOthers} and data ->> 'text' <> ''");
        var lists = await CountAsync(
            $"community.mt_doc_namedlist where owner_id <> {ownerId} and {NamedList.HoldsAny(placeIds)}"
        );

        return new Additions(
            Shared:
            [
                new("othersComments", T("Чужди коментари", "Comments by others"), comments),
                new("likes", T("Харесвания", "Likes"), likes),
                new("saves", T("Запазвания", "Saves"), saves),
            ],
            Kept:
            [
                new("othersNotes", T("Лични бележки", "Private notes"), notes),
                new("othersLists", T("Списъци", "Lists"), lists),
            ]
        );

        Task<int> CountAsync(Sql rows) => session.ValueAsync<int>($"select count(*)::int from {rows}", cancellation);
    }
}
