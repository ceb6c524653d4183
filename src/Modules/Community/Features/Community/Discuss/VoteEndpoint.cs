using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

/// <param name="Value">1 or -1. The same again takes the vote back.</param>
internal sealed record VoteInput(int? Value);

internal sealed class VoteEndpoint(VoteHandler handler) : ApiEndpoint<VoteInput, VoteState>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Гласува за чужд коментар.", "Votes on another's comment."),
        CommentParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/comments/{id}/vote", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<VoteState>> RunAsync(VoteInput request, CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), request.Value, cancellation);
}
