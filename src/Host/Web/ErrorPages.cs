using Npgsql;

namespace Unpopular.Host.Web;

internal static class ErrorPages
{
    private const string ErrorPagePath = "/error";

    /// <summary>Sends every fault, and every error status that has no body yet, to the error page.</summary>
    public static void UseErrorPages(this WebApplication app)
    {
        var onFault = new ExceptionHandlerOptions
        {
            ExceptionHandlingPath = ErrorPagePath,
            StatusCodeSelector = StatusOf,
            CreateScopeForErrors = true,
        };
        app.UseExceptionHandler(onFault);
        app.UseStatusCodePagesWithReExecute(ErrorPagePath);
    }

    private static int StatusOf(Exception? fault) =>
        fault switch
        {
            null => StatusCodes.Status500InternalServerError,
            _ when FullDisk.Caused(fault) => FullDisk.Refusal.Status,
            BadHttpRequestException badRequest => badRequest.StatusCode,
            NpgsqlException { IsTransient: true } => StatusCodes.Status503ServiceUnavailable,
            _ => StatusOf(fault.InnerException),
        };
}
