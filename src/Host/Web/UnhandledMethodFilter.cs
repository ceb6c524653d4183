using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Unpopular.Host.Web;

/// <summary>Razor Pages renders a page for any method that has no handler. Only a GET should do that.</summary>
internal sealed class UnhandledMethodFilter : IPageFilter
{
    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var isHandled = context.HandlerMethod is not null;
        if (isHandled || context.HttpContext.Request.Method is "GET" or "HEAD")
            return;

        // A page without any handler, such as the error page, answers every method.
        var handlers = context.ActionDescriptor.HandlerMethods;
        if (handlers.Count == 0)
            return;

        var allowed = handlers.Select(handler => handler.HttpMethod.ToUpperInvariant()).Prepend("GET").Distinct();
        context.HttpContext.Response.Headers.Allow = string.Join(", ", allowed);
        context.Result = new StatusCodeResult(StatusCodes.Status405MethodNotAllowed);
    }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }
}
