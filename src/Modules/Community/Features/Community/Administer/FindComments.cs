using FastEndpoints;
using Marten.Linq.MatchesSql;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Comments;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Api;
using Wolverine;

namespace Unpopular.Community.Administer;

internal sealed record AdminCommentJson(
    long Id,
    TargetType Type,
    long PlaceId,
    string? Author,
    string Text,
    bool IsHidden,
    DateTime CreatedAt
);

internal sealed class FindCommentsHandler(IQuerySession session, IMessageBus bus)
{
    public Task<Result<Paged<AdminCommentJson>>> ListAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish((Text: query.Text("q"), MemberId: query.Id("member"), Page: Paging.Read(query)))
            .MapAsync(async asked =>
            {
                var comments = session.Query<Comment>().Where(comment => !comment.IsDeleted);
                if (asked.MemberId is { } memberId)
                    comments = comments.Where(comment => comment.AuthorId == memberId);
                // Both cases of each letter are spelt out, so that the database's locale does not matter.
                if (asked.Text is { } text)
                    comments = comments.Where(comment =>
                        comment.MatchesSql(
                            "strpos(translate(d.data ->> 'text', ?, ?), ?) > 0",
                            text.ToUpperInvariant(),
                            text.ToLowerInvariant(),
                            text.ToLowerInvariant()
                        )
                    );

                var page = await comments.OrderByDescending(comment => comment.Id).PageAsync(asked.Page, cancellation);
                var members = await bus.InvokeAsync<FoundMembers>(
                    GetMembers.Of(page.Items.Select(comment => comment.AuthorId)),
                    cancellation
                );
                return page.Map(comment => new AdminCommentJson(
                    comment.Id,
                    comment.Target.Type,
                    comment.PlaceId,
                    members.Find(comment.AuthorId)?.Name,
                    comment.Text,
                    comment.IsHidden,
                    comment.CreatedAt.UtcDateTime
                ));
            });
}

internal sealed class FindCommentsEndpoint(FindCommentsHandler handler)
    : ApiEndpoint<Paged<AdminCommentJson>>(
        new(
            Http.GET,
            "/admin/comments",
            OpenTo.Moderators,
            new(
                new(
                    "Търси във всички коментари и отговори, от най-новите.",
                    "Searches all comments and replies, the newest first."
                ),
                new("q", new("Част от текста.", "Part of the text.")),
                new("member", new("Само на този член.", "Only this member's.")),
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<AdminCommentJson>>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}
