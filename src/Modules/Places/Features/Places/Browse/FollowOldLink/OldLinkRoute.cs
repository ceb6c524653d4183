using System.Buffers.Text;
using System.Globalization;
using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.FollowOldLink;

/// <summary>The original site's links, some printed as QR codes: <c>/place/</c> and the base64 of its decimal id.</summary>
internal static class OldLinkRoute
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead("/place/{code}", RedirectAsync);

    private static async Task<IResult> RedirectAsync(string code, IQuerySession session, CancellationToken cancellation)
    {
        // Chat apps tend to cut the padding off.
        var unpadded = code.TrimEnd('=');
        return
            Base64Url.IsValid(unpadded)
            && long.TryParse(
                Base64Url.DecodeFromChars(unpadded),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var oldId
            )
            && await session.LoadAsync<ImportRecord>(ImportRecord.KeyOfOriginal(oldId), cancellation) is { } record
            && (await session.FollowPlaceAsync($"{record.PlaceId}", viewer: null, cancellation)).Value is { } place
            ? TypedResults.LocalRedirect(place.Path, permanent: true)
            : TypedResults.NotFound();
    }
}
