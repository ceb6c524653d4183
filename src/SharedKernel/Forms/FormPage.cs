using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// A page whose forms either lead on with a word of success, or come back with what was typed and why it was refused.
/// </summary>
public abstract class FormPage : PageModel
{
    /// <summary>Names the message at the top of the next page, both in TempData and as its cookie.</summary>
    public const string Flash = "flash";

    /// <summary>Shows this page again, with the refusal in the form that was posted.</summary>
    protected IActionResult Refused(Refusal refusal)
    {
        refusal.ApplyTo(HttpContext);
        return Page();
    }

    /// <summary>Redirects after a success, and shows the form again after a refusal.</summary>
    /// <param name="message">What the next page says at its top.</param>
    /// <param name="path">Where to go next. By default it is this page.</param>
    protected IActionResult Finish<T>(Result<T> result, string? message, string? path = null)
        where T : notnull
    {
        if (result.IsRefused)
            return Refused(result.Refusal);

        if (message is not null)
            TempData[Flash] = message;
        return LocalRedirect(path ?? Request.Path.ToUriComponent());
    }

    /// <summary>
    /// Shows what the page is about. A refusal leads to the error page, since there is then no form to show it in.
    /// </summary>
    protected IActionResult ShowOrError<T>(Result<T> result, Action<T> keep)
        where T : notnull
    {
        if (result.IsRefused)
            return result.Refusal.ToErrorPage();

        return Show(result, keep);
    }

    /// <summary>Shows a result that cannot survive a redirect, such as a new token.</summary>
    protected IActionResult Show<T>(Result<T> result, Action<T> keep)
        where T : notnull
    {
        if (result.IsRefused)
            return Refused(result.Refusal);

        keep(result.Value);
        return Page();
    }
}
