using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Forms;

/// <summary>A page whose forms either lead on with a word of success, or come back with what was typed and why it was refused.</summary>
public abstract class FormPage : PageModel
{
    /// <summary>The key in TempData of what the next page tells at its top, and the name of the cookie that carries it.</summary>
    public const string Flash = "flash";

    protected IActionResult Refused(Refusal refusal)
    {
        refusal.ApplyTo(HttpContext);
        return Page();
    }

    /// <param name="path">By default this page.</param>
    protected IActionResult Finish<T>(Result<T> result, string? message, string? path = null)
        where T : notnull
    {
        if (result.IsRefused)
            return Refused(result.Refusal);
        if (message is not null)
            TempData[Flash] = message;
        return LocalRedirect(path ?? Request.Path.ToUriComponent());
    }

    /// <summary>For what the page is about. Without it there is no form to show the refusal in.</summary>
    protected IActionResult ShowOrError<T>(Result<T> result, Action<T> keep)
        where T : notnull => result.Refusal?.ToErrorPage() ?? Show(result, keep);

    /// <summary>For a result that is shown once and so cannot survive a redirect, such as a new token.</summary>
    protected IActionResult Show<T>(Result<T> result, Action<T> keep)
        where T : notnull
    {
        if (result.IsRefused)
            return Refused(result.Refusal);
        keep(result.Value);
        return Page();
    }
}
