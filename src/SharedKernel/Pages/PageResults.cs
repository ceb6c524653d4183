using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Pages;

public static class PageResults
{
    /// <summary>Lets a page answer as an endpoint does.</summary>
    public static IActionResult ToAction(this IResult result) => new Adapter(result.ExecuteAsync);

    /// <summary>For a refusal that leaves a page nothing to show, such as of a place that is not there or not one's own.</summary>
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
