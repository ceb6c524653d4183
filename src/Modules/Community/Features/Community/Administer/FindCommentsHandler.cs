using Marten.Linq.MatchesSql;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Comments;
using Wolverine;

namespace Unpopular.Community.Administer;

/// <summary>Searches all comments and replies for moderators, the hidden ones included.</summary>
internal sealed class FindCommentsHandler(IQuerySession session, IMessageBus bus)
{
    public async Task<Result<Paged<AdminCommentJson>>> ListAsync(QueryReader query, CancellationToken cancellation)
    {
        var search = query.Finish(new Search(query.Text("q"), query.Id("member"), Paging.Read(query)));
        if (search.IsRefused)
            return search.Refusal;

        var newestFirst = Matching(search.Value).OrderByDescending(comment => comment.Id);
        var page = await newestFirst.PageAsync(search.Value.Page, cancellation);

        var askForAuthors = GetMembers.Of(page.Items.Select(comment => comment.AuthorId));
        var authors = await bus.InvokeAsync<FoundMembers>(askForAuthors, cancellation);
        return page.Map(comment => Describe(comment, authors));
    }

    private IQueryable<Comment> Matching(Search search)
    {
        var comments = session.Query<Comment>().Where(comment => !comment.IsDeleted && comment.Binned == null);
        if (search.AuthorId is { } authorId)
            comments = comments.Where(comment => comment.AuthorId == authorId);
        if (search.Text is null)
            return comments;

        // Both cases of each letter are spelt out, so that the database's locale does not matter.
        var upper = search.Text.ToUpperInvariant();
        var lower = search.Text.ToLowerInvariant();
        return comments.Where(comment =>
            comment.MatchesSql("strpos(translate(d.data ->> 'text', ?, ?), ?) > 0", upper, lower, lower)
        );
    }

    private static AdminCommentJson Describe(Comment comment, FoundMembers authors) =>
        new(
            comment.Id,
            comment.Target.Type,
            comment.PlaceId,
            authors.Find(comment.AuthorId)?.Name,
            comment.Text,
            comment.IsHidden,
            comment.CreatedAt.UtcDateTime
        );

    private sealed record Search(string? Text, Guid? AuthorId, int Page);
}
