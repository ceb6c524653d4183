using Microsoft.AspNetCore.Mvc;

namespace Unpopular.SharedKernel.Pages;

public static class PageResults
{
    /// <summary>Lets a page answer as an endpoint does.</summary>
    public static IActionResult ToAction(this IResult result) => new Adapter(result);

    private sealed class Adapter(IResult result) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => result.ExecuteAsync(context.HttpContext);
    }
}
