using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

internal sealed record CommentText(string? Text);

internal sealed class EditCommentEndpoint(WriteCommentsHandler writer, ReadCommentsHandler reader)
    : ApiEndpoint<CommentText, CommentJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Редактира ваш коментар.", "Edits your comment."),
        CommentParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/comments/{id}", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<CommentJson>> RunAsync(CommentText request, CancellationToken cancellation)
    {
        var edited = await writer.EditAsync(Segment("id"), request.Text, cancellation);
        return await reader.DescribeAsync(edited, cancellation);
    }
}
