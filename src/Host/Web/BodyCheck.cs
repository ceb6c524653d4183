using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Results;

namespace Unpopular.Host.Web;

/// <summary>Refuses a body that is too large before a page or endpoint reads it.</summary>
internal static class BodyCheck
{
    // Kestrel hangs up at its own limit, and a client that is still sending then never sees the answer.
    private const long KestrelMargin = 64 * ByteSize.Megabyte;

    public static void UseBodyCheck(this WebApplication app) => app.Use(RefuseOrPassAsync);

    private static async Task RefuseOrPassAsync(HttpContext context, RequestDelegate next)
    {
        var refusal = await CheckAsync(context);
        if (refusal is null)
            await next(context);
        else
            refusal.ApplyTo(context);
    }

    public static async Task<Refusal?> CheckAsync(HttpContext context)
    {
        // The error page runs through here too, with the request that was just refused.
        if (context.Response.StatusCode >= StatusCodes.Status400BadRequest)
            return null;
        if (context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false })
            return null;

        var limit = BodyLimit.Of(context.GetEndpoint());
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } kestrel)
            kestrel.MaxRequestBodySize = limit.Bytes + KestrelMargin;

        if (!await FitsAsync(context.Request, limit.Bytes))
            return limit.Exceeded();
        if (limit.AllowsUploads && await FillsDiskAsync(context.Request))
            return FullDisk.Refusal;

        return null;
    }

    private static async Task<bool> FitsAsync(HttpRequest request, long mostBytes)
    {
        if (request.ContentLength is { } length)
            return length <= mostBytes;

        // A body that declares no length is measured by reading it. The buffer keeps it for its real reader.
        request.EnableBuffering();
        try
        {
            await request.Body.DrainAsync(mostBytes, request.HttpContext.RequestAborted);
            request.Body.Position = 0;
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>
    /// Reads an upload into its temporary file. Antiforgery would otherwise be the first to read it, and would report a
    /// full disk as a bad request.
    /// </summary>
    private static async Task<bool> FillsDiskAsync(HttpRequest request)
    {
        var contentType = request.ContentType ?? "";
        if (!contentType.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase))
            return false;

        // The request remembers any other fault, and the next reader of the form meets it again.
        Task reading = request.ReadFormAsync(request.HttpContext.RequestAborted);
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return FullDisk.Caused(reading.Exception);
    }
}
