using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Pages;

public static class PageResults
{
    /// <summary>Lets a page answer as an endpoint does.</summary>
    public static IActionResult ToAction(this IResult result) => new Adapter(result.ExecuteAsync);

    /// <summary>
    /// Answers with the error page. It suits a refusal that leaves a page nothing to show, as when a place is not there
    /// or is not one's own.
    /// </summary>
    public static IActionResult ToErrorPage(this Refusal refusal) =>
        new Adapter(context =>
        {
            refusal.ApplyTo(context);
            return Task.CompletedTask;
        });

    private sealed class Adapter(Func<HttpContext, Task> execute) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => execute(context.HttpContext);
    }
}
