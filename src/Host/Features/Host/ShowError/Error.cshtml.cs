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

/// <summary>Explains a status in words: as a page, or as an RFC 9457 problem when the API was asked. It never shows a fault's details.</summary>
[AllowAnonymous]
[DisableRateLimiting]
[IgnoreAntiforgeryToken]
internal sealed class ErrorModel : PageModel
{
    public const string Route = "/error";

    public string Title => Words.Title;

    /// <summary>What the middleware that refused had to say, or else what fits the status.</summary>
    public Refusal Cause =>
        HttpContext.CurrentRefusal() is { } refusal && refusal.Status == Response.StatusCode
            ? refusal
            : new(Response.StatusCode, Words.Advice, []);

    private (string Title, string Advice) Words =>
        Response.StatusCode switch
        {
            404 => (
                T("Тази пътека не води никъде", "This path leads nowhere"),
                T(
                    "На този адрес няма нищо. Може връзката да е сгрешена или мястото да е махнато.",
                    "There is nothing at this address. The link may be mistyped, or the place was removed."
                )
            ),
            401 or 403 => (
                T("Оттук не може", "No entry"),
                T("Нямате право на това.", "You are not allowed to do this.")
            ),
            413 => (
                T("Твърде голямо", "Too large"),
                T("Заявката е по-голяма от позволеното.", "The request is larger than is allowed.")
            ),
            415 => (
                T("Не разбрахме заявката", "We did not understand that"),
                T(
                    "Липсва или е грешен Content-Type: очаква се application/json, а за снимки multipart/form-data.",
                    "Content-Type is missing or wrong: send application/json, or multipart/form-data for photos."
                )
            ),
            429 => (T("По-полека", "Slow down"), T("Опитайте пак след малко.", "Try again in a moment.")),
            405 => (
                T("Така не става", "Not this way"),
                T("Този адрес не приема такава заявка.", "This address does not take this kind of request.")
            ),
            < 500 => (
                T("Не разбрахме заявката", "We did not understand that"),
                T("Върнете се, презаредете страницата и опитайте пак.", "Go back, reload the page and try again.")
            ),
            507 => (T("Няма място", "No room"), FullDisk.Refusal.Message),
            503 => (
                T("Кратка почивка", "A short rest"),
                T(
                    "Сайтът е претоварен или базата му от данни не отговаря. Опитайте пак след минута.",
                    "The site is overloaded, or its database is not answering. Try again in a minute."
                )
            ),
            _ => (
                T("Препънахме се", "We stumbled"),
                T(
                    "Грешката е при нас и е записана. Опитайте пак след малко.",
                    "The fault is ours, and it is logged. Try again in a moment."
                )
            ),
        };

    // A filter and not a handler, because the failed request may have had any method.
    [NonHandler]
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var failedPath = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath
            ?? HttpContext.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        if (failedPath is null)
            Response.StatusCode = StatusCodes.Status404NotFound;
        if (ApiRoutes.IsForApi(failedPath))
            context.Result = TypedResults.Problem(Cause.ToProblem()).ToAction();
        // htmx shows this over the page, which keeps what was typed.
        else if (Request.WantsFragment())
            context.Result = Content(Cause.Message);
    }
}
