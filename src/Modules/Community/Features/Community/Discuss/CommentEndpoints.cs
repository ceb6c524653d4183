using FastEndpoints;
using Unpopular.Community.Integration;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

internal sealed class ListCommentsEndpoint(ReadCommentsHandler reader, PublicPlaces others)
    : ApiEndpoint<CommentList>(
        new(
            Http.GET,
            "/places/{id}/comments",
            OpenTo.Anyone,
            new(
                new("Изброява коментарите с първите им отговори.", "Lists the comments, with their first replies."),
                PlaceParameter.Id,
                new(
                    "sort",
                    new(
                        "По оценка или по дата. По подразбиране highest, а за отговори oldest.",
                        "By score or by date. By default highest, and oldest for replies."
                    )
                )
                {
                    Choices = WireName.All<CommentSort>(),
                },
                new(
                    "parentId",
                    new("Изброява отговорите на този коментар.", "Lists the replies to this comment."),
                    ApiValue.WholeNumber
                ),
                new(
                    "limit",
                    new("20 по подразбиране, най-много 100.", "20 by default, at most 100."),
                    ApiValue.WholeNumber
                ),
                Paging.Cursor
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<CommentList>> RunAsync(CancellationToken cancellation) =>
        ListComments
            .Read(Parameters)
            .ThenAsync(async query =>
                await (await others.FindAsync(Segment("id"), cancellation)).MapAsync(place =>
                    reader.ListAsync(place.Id, query, cancellation)
                )
            );
}

internal sealed class AddCommentEndpoint(WriteCommentsHandler writer, ReadCommentsHandler reader, PublicPlaces others)
    : ApiEndpoint<NewComment, CommentJson>(
        new(
            Http.POST,
            "/places/{id}/comments",
            OpenTo.Verified,
            new(new("Добавя коментар или отговор.", "Adds a comment or a reply."), PlaceParameter.Id)
        )
        {
            Creates = true,
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<CommentJson>> RunAsync(NewComment request, CancellationToken cancellation) =>
        await reader.DescribeAsync(
            await (await others.FindAsync(Segment("id"), cancellation)).ThenAsync(place =>
                writer.AddAsync(place, request, cancellation)
            ),
            cancellation
        );
}

internal sealed class EditCommentEndpoint(WriteCommentsHandler writer, ReadCommentsHandler reader)
    : ApiEndpoint<CommentText, CommentJson>(
        new(Http.PUT, "/comments/{id}", OpenTo.Verified, new(new("Редактира ваш коментар.", "Edits your comment."), Id))
        {
            Refuses = [404, 409],
        }
    )
{
    public static readonly ApiParameter Id = new(
        "id",
        new("Номерът на коментара.", "The comment's id."),
        ApiValue.WholeNumber
    );

    protected override async Task<Result<CommentJson>> RunAsync(CommentText request, CancellationToken cancellation) =>
        await reader.DescribeAsync(await writer.EditAsync(Segment("id"), request.Text, cancellation), cancellation);
}

internal sealed class DeleteCommentEndpoint(WriteCommentsHandler writer)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/comments/{id}",
            OpenTo.Verified,
            new(
                new("Изтрива ваш коментар. Отговорите му остават.", "Deletes your comment. Its replies stay."),
                EditCommentEndpoint.Id
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        (await writer.DeleteAsync(Segment("id"), cancellation)).Map(_ => Done.Value);
}

internal sealed class VoteEndpoint(WriteCommentsHandler writer)
    : ApiEndpoint<VoteInput, VoteState>(
        new(
            Http.POST,
            "/comments/{id}/vote",
            OpenTo.Verified,
            new(new("Гласува за чужд коментар.", "Votes on another's comment."), EditCommentEndpoint.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<VoteState>> RunAsync(VoteInput request, CancellationToken cancellation) =>
        writer.VoteAsync(Segment("id"), request.Value, cancellation);
}
