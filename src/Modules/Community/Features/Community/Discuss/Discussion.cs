using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.Discuss;

/// <summary>The comments section, the same on the place's page and in the answer to one of its forms.</summary>
/// <param name="FocusId">A comment to show first, with its thread.</param>
internal sealed record Discussion(PlaceSummary Place, ListComments Query, long? FocusId)
{
    public string FormPath => $"/discussion/{Place.Id}?sort={Query.Sort.ToWireName()}";

    /// <summary>A wrong parameter must not cost the place its page, so it counts as none.</summary>
    public static Discussion Of(PlaceSummary place, HttpRequest request, long? focusId = null) =>
        new(
            place,
            (ListComments.Read(new(request.Query)).Value ?? ListComments.Read(new(QueryCollection.Empty)).Value!) with
            {
                ParentId = null,
            },
            focusId ?? Digits.Parse(request.Query["comment"].FirstOrDefault())
        );

    public static string PathTo(PlaceSummary place, long commentId) =>
        $"{place.Path}?comment={commentId}#comment-{commentId}";
}

public sealed class PlaceComments : ViewComponent
{
    public IViewComponentResult Invoke(PlaceSummary model) =>
        View("/Features/Community/Discuss/_Discussion.cshtml", Discussion.Of(model, Request));
}

internal static class Permalink
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead("/comments/{id:long}", RedirectAsync);

    private static async Task<IResult> RedirectAsync(
        long id,
        IQuerySession session,
        PublicPlaces others,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<Comment>(id, cancellation) is { IsHidden: false } comment
        && await others.FindAllAsync([comment.PlaceId], cancellation) is [var place]
            ? TypedResults.LocalRedirect(Discussion.PathTo(place, id))
            : TypedResults.NotFound();
}
