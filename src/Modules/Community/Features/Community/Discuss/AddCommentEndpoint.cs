using FastEndpoints;
using Unpopular.Community.Integration;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

internal sealed class AddCommentEndpoint(WriteCommentsHandler writer, ReadCommentsHandler reader, PublicPlaces places)
    : ApiEndpoint<NewComment, CommentJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Добавя коментар или отговор.", "Adds a comment or a reply."),
        PlaceParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/places/{id}/comments", OpenTo.Verified, Doc)
    {
        Creates = true,
        Refuses = [404, 409],
    };

    protected override async Task<Result<CommentJson>> RunAsync(NewComment request, CancellationToken cancellation)
    {
        var place = await places.FindAsync(Segment("id"), cancellation);
        if (place.IsRefused)
            return place.Refusal;

        var added = await writer.AddAsync(place.Value, request, cancellation);
        return await reader.DescribeAsync(added, cancellation);
    }
}
