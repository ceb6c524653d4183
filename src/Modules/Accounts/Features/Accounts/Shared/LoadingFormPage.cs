using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Shared;

/// <summary>
/// A page that loads what its view shows after the handler has run. So the view has it after a GET and after a refused
/// form alike, and a redirect loads nothing.
/// </summary>
internal abstract class LoadingFormPage : FormPage
{
    public sealed override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var handled = await next();
        if (handled.Result is PageResult)
            await LoadAsync(HttpContext.RequestAborted);
    }

    protected abstract Task LoadAsync(CancellationToken cancellation);
}
