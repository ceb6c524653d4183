using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

/// <summary>A collection is the feed with a filter, and these links lead to it.</summary>
internal static class CollectionLinks
{
    public static string ToFeed(MarkKind kind) => $"/?collection={kind.ToWireName()}";

    public static string InAccount(MarkKind kind) => $"/account/{kind.ToWireName()}";

    /// <summary>The addresses under the account ask for a sign-in, and then redirect to the feed.</summary>
    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var kind in Enum.GetValues<MarkKind>())
        {
            routes
                .MapGet(InAccount(kind), () => TypedResults.LocalRedirect(ToFeed(kind)))
                .RequireAuthorization(OpenTo.SignedIn)
                .ExcludeFromDescription();
        }
    }
}
