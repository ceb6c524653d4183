using Npgsql;

namespace Unpopular.Host.ShowError;

internal static class ErrorPages
{
    /// <summary>Sends every fault, and every error status that has no body yet, to <see cref="ErrorModel"/>.</summary>
    public static void UseErrorPages(this WebApplication app)
    {
        app.UseExceptionHandler(
            new ExceptionHandlerOptions
            {
                ExceptionHandlingPath = ErrorModel.Route,
                StatusCodeSelector = StatusOf,
                CreateScopeForErrors = true,
            }
        );
        app.UseStatusCodePagesWithReExecute(ErrorModel.Route);
    }

    private static int StatusOf(Exception? fault) =>
        fault switch
        {
            null => StatusCodes.Status500InternalServerError,
            _ when FullDisk.Caused(fault) => FullDisk.Refusal.Status,
            BadHttpRequestException bad => bad.StatusCode,
            NpgsqlException { IsTransient: true } => StatusCodes.Status503ServiceUnavailable,
            _ => StatusOf(fault.InnerException),
        };
}
