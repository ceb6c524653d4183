using Microsoft.AspNetCore.Connections;

namespace Unpopular.Host.Web;

/// <summary>
/// A client that hangs up cuts short whatever its request was doing, and that is no fault of the site.
/// </summary>
internal static class HangUps
{
    private const int ClientClosedRequest = StatusCodes.Status499ClientClosedRequest;

    /// <summary>Ends such a request quietly, since there is no one to show an error page to.</summary>
    public static void UseHangUps(this WebApplication app) => app.Use(EndQuietlyAsync);

    public static bool Explain(Exception? fault, HttpContext? context) =>
        fault switch
        {
            null => false,
            ConnectionResetException => true,
            BadHttpRequestException { Message: "Unexpected end of request content." } => true,
            OperationCanceledException or IOException when !FullDisk.Caused(fault) && HasLeft(context) => true,
            _ => Explain(fault.InnerException, context),
        };

    private static bool HasLeft(HttpContext? context) => context is { RequestAborted.IsCancellationRequested: true };

    private static async Task EndQuietlyAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception fault) when (Explain(fault, context))
        {
            if (!context.Response.HasStarted)
                context.Response.StatusCode = ClientClosedRequest;

            context.Abort();
        }
    }
}
