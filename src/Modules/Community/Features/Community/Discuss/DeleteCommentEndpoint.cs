using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

internal sealed class DeleteCommentEndpoint(WriteCommentsHandler writer) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Изтрива ваш коментар. Отговорите му остават.", "Deletes your comment. Its replies stay."),
        CommentParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.DELETE, "/comments/{id}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation)
    {
        var deleted = await writer.DeleteAsync(Segment("id"), cancellation);
        return deleted.IsRefused ? deleted.Refusal : Done.Value;
    }
}
