using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Web;

/// <summary>Refuses a body that is too large before a page or endpoint reads it.</summary>
internal static class BodyLimits
{
    public const int Default = 256 * 1024;

    // Kestrel hangs up at its own limit, and a client that is still sending then never sees the answer.
    private const long Slack = 64 * 1024 * 1024;

    public static void UseBodyLimits(this WebApplication app) =>
        app.Use(
            async (context, next) =>
            {
                // The error page runs through here too, with the same request.
                if (
                    context.Response.StatusCode < StatusCodes.Status400BadRequest
                    && await CheckAsync(context) is { } refusal
                )
                    refusal.ApplyTo(context);
                else
                    await next(context);
            }
        );

    private static async Task<Refusal?> CheckAsync(HttpContext context)
    {
        if (context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false })
            return null;

        var photos = context.GetEndpoint()?.Metadata.GetMetadata<TakesPhotosAttribute>()?.Count ?? 0;
        var megabytes = context.GetEndpoint()?.Metadata.GetMetadata<TakesMegabytesAttribute>()?.Megabytes;
        var limit = ((long?)megabytes << 20) ?? Default + ((long)photos * PhotoProcessor.MostBytes);
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = limit + Slack;
        if (context.Request.ContentLength is { } length ? length <= limit : await FitsAsync(context.Request, limit))
            return limit > Default && await FillsDiskAsync(context.Request) ? FullDisk.Refusal : null;

        return new(
            StatusCodes.Status413PayloadTooLarge,
            photos > 0
                ? T(
                    $"Една снимка може да е до {PhotoProcessor.MostBytes >> 20} MB.",
                    $"A photo may be at most {PhotoProcessor.MostBytes >> 20} MB."
                )
                : T("Заявката може да е до ", "A request may be at most ")
                    + (megabytes is null ? $"{Default >> 10} KB." : $"{megabytes} MB."),
            []
        );
    }

    /// <summary>Measures a body that declares no length, and keeps it for its reader: on disk, when it is large.</summary>
    private static async Task<bool> FitsAsync(HttpRequest request, long limit)
    {
        request.EnableBuffering();
        try
        {
            await request.Body.DrainAsync(limit, request.HttpContext.RequestAborted);
            request.Body.Position = 0;
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>An upload waits in a temporary file. Antiforgery, its first reader, would take a full disk for a bad request.</summary>
    private static async Task<bool> FillsDiskAsync(HttpRequest request)
    {
        if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) != true)
            return false;
        var reading = request.ReadFormAsync(request.HttpContext.RequestAborted);
        // Any other fault is kept, and met again by the next reader.
        await Task.WhenAny(reading);
        return FullDisk.Caused(reading.Exception);
    }
}
