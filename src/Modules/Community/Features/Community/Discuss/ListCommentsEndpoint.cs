using FastEndpoints;
using Unpopular.Community.Integration;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

internal sealed class ListCommentsEndpoint(ReadCommentsHandler reader, PublicPlaces places)
    : ApiEndpoint<CommentList>(Declared)
{
    private static readonly ApiParameter Sort = new(
        "sort",
        new(
            "По оценка или по дата. По подразбиране highest, а за отговори oldest.",
            "By score or by date. By default highest, and oldest for replies."
        )
    )
    {
        Choices = WireName.All<CommentSort>(),
    };

    private static readonly ApiParameter ParentId = new(
        "parentId",
        new("Изброява отговорите на този коментар.", "Lists the replies to this comment."),
        ApiValue.WholeNumber
    );

    private static readonly ApiParameter Limit = new(
        "limit",
        new("20 по подразбиране, най-много 100.", "20 by default, at most 100."),
        ApiValue.WholeNumber
    );

    private static readonly ApiDoc Doc = new(
        new Phrase("Изброява коментарите с първите им отговори.", "Lists the comments, with their first replies."),
        PlaceParameter.Id,
        Sort,
        ParentId,
        Limit,
        Paging.Cursor
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/places/{id}/comments", OpenTo.Anyone, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<CommentList>> RunAsync(CancellationToken cancellation)
    {
        var query = ListComments.Read(Parameters);
        if (query.IsRefused)
            return query.Refusal;

        var place = await places.FindAsync(Segment("id"), cancellation);
        if (place.IsRefused)
            return place.Refusal;

        return await reader.ListAsync(place.Value.Id, query.Value, cancellation);
    }
}
