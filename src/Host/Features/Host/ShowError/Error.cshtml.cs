using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.RateLimiting;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;

namespace Unpopular.Host.ShowError;

/// <summary>
/// Explains a status in words: as a page, or as an RFC 9457 problem when the API was asked. It never shows a fault's
/// details.
/// </summary>
[AllowAnonymous]
[DisableRateLimiting]
[IgnoreAntiforgeryToken]
internal sealed class ErrorModel : PageModel
{
    public string Title => StatusWords.TitleOf(Response.StatusCode);

    /// <summary>The refusal that led here, or else the general words for the status.</summary>
    public Refusal Cause
    {
        get
        {
            var status = Response.StatusCode;
            var refusal = HttpContext.CurrentRefusal();
            if (refusal?.Status == status)
                return refusal;

            return new Refusal(status, StatusWords.AdviceFor(status), Errors: []);
        }
    }

    // This is a filter and not a handler, because the failed request may have had any method.
    [NonHandler]
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var failedPath = FailedPath();
        var isOpenedDirectly = failedPath is null;
        if (isOpenedDirectly)
            Response.StatusCode = StatusCodes.Status404NotFound;

        if (ApiRoutes.IsForApi(failedPath))
        {
            context.Result = TypedResults.Problem(Cause.ToProblem()).ToAction();
            return;
        }

        // Plain text is shown over the current page, so that what was typed there is not lost.
        if (Request.WantsFragment())
            context.Result = Content(Cause.Message);
    }

    private string? FailedPath()
    {
        var afterStatus = HttpContext.Features.Get<IStatusCodeReExecuteFeature>();
        var afterFault = HttpContext.Features.Get<IExceptionHandlerPathFeature>();
        return afterStatus?.OriginalPath ?? afterFault?.Path;
    }
}
