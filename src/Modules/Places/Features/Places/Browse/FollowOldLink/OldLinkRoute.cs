using System.Buffers.Text;
using System.Globalization;
using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.FollowOldLink;

/// <summary>
/// Follows the original site's links, some of which are printed as QR codes. Each is <c>/place/</c> and the base64 of
/// the place's decimal id there.
/// </summary>
internal static class OldLinkRoute
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead("/place/{code}", RedirectAsync);

    private static async Task<IResult> RedirectAsync(string code, IQuerySession session, CancellationToken cancellation)
    {
        if (DecodeId(code) is not { } oldId)
            return TypedResults.NotFound();

        var imported = await session.LoadAsync<ImportRecord>(ImportRecord.KeyOfOriginal(oldId), cancellation);
        if (imported is null)
            return TypedResults.NotFound();

        var place = await session.FollowPlaceAsync($"{imported.PlaceId}", viewer: null, cancellation);
        if (place.IsRefused)
            return TypedResults.NotFound();

        return TypedResults.LocalRedirect(place.Value.Path, permanent: true);
    }

    private static long? DecodeId(string code)
    {
        // Chat apps tend to cut the padding off, so a code is read without it.
        var unpadded = code.TrimEnd('=');
        if (!Base64Url.IsValid(unpadded))
            return null;

        var digits = Base64Url.DecodeFromChars(unpadded);
        return long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;
    }
}
