using Microsoft.AspNetCore.Routing;
using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.Discuss;

/// <summary>A comment's own address, which leads to it on the page of whichever place it is on now.</summary>
internal static class Permalink
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead("/comments/{id:long}", RedirectAsync);

    private static async Task<IResult> RedirectAsync(
        long id,
        IQuerySession session,
        PublicPlaces places,
        CancellationToken cancellation
    )
    {
        var comment = await session.LoadAsync<Comment>(id, cancellation);
        if (comment is null || comment.IsHidden)
            return TypedResults.NotFound();

        var place = await places.FindOrNullAsync(comment.PlaceId, cancellation);
        if (place is null)
            return TypedResults.NotFound();

        return TypedResults.LocalRedirect(DiscussionLinks.ToComment(place, id));
    }
}
