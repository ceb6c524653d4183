using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Host.ShowError;

/// <summary>Explains a status in words: as a page, or as an RFC 9457 problem when the API was asked. It never shows a fault's details.</summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class ErrorModel : PageModel
{
    public const string Route = "/error";

    public (string Title, string Advice) Words => Response.StatusCode switch
    {
        404 => (T("Тази пътека не води никъде", "This path leads nowhere"),
            T("На този адрес няма нищо. Може връзката да е сгрешена или мястото да е махнато.", "There is nothing at this address. The link may be mistyped, or the place was removed.")),
        405 => (T("Така не става", "Not this way"),
            T("Този адрес не приема такава заявка.", "This address does not take this kind of request.")),
        < 500 => (T("Не разбрахме заявката", "We did not understand that"),
            T("Върнете се, презаредете страницата и опитайте пак.", "Go back, reload the page and try again.")),
        503 => (T("Кратка почивка", "A short rest"),
            T("Базата данни не отговаря в момента. Опитайте пак след минута.", "The database is not answering right now. Try again in a minute.")),
        _ => (T("Препънахме се", "We stumbled"),
            T("Грешката е при нас и е записана. Опитайте пак след малко.", "The fault is ours, and it is logged. Try again in a moment.")),
    };

    // A filter and not a handler, because the failed request may have had any method.
    [NonHandler]
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var failedPath = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath ?? HttpContext.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        if (failedPath is null) Response.StatusCode = StatusCodes.Status404NotFound;
        if (!ApiRoutes.IsForApi(failedPath)) return;
        context.Result = new HttpResult(TypedResults.Problem(Words.Advice, statusCode: Response.StatusCode));
    }

    private sealed class HttpResult(IResult result) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => result.ExecuteAsync(context.HttpContext);
    }
}
