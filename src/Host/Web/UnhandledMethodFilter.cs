using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Unpopular.Host.Web;

/// <summary>Razor Pages renders a page for any method that has no handler. Only a GET should do that.</summary>
internal sealed class UnhandledMethodFilter : IPageFilter
{
    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var handlers = context.ActionDescriptor.HandlerMethods;
        if (
            context.HandlerMethod is not null
            || handlers.Count == 0
            || context.HttpContext.Request.Method is "GET" or "HEAD"
        )
            return;
        context.HttpContext.Response.Headers.Allow = string.Join(
            ", ",
            handlers.Select(handler => handler.HttpMethod.ToUpperInvariant()).Prepend("GET").Distinct()
        );
        context.Result = new StatusCodeResult(StatusCodes.Status405MethodNotAllowed);
    }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }
}
