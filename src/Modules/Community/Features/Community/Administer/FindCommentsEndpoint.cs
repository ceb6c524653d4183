using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Administer;

internal sealed class FindCommentsEndpoint(FindCommentsHandler handler) : ApiEndpoint<Paged<AdminCommentJson>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Търси във всички коментари и отговори, от най-новите.",
            "Searches all comments and replies, the newest first."
        ),
        new ApiParameter("q", new("Част от текста.", "Part of the text.")),
        new ApiParameter("member", new("Само на този член.", "Only this member's.")),
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/comments", OpenTo.Moderators, Doc);

    protected override Task<Result<Paged<AdminCommentJson>>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}
