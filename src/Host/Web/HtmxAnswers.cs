using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;

namespace Unpopular.Host.Web;

/// <summary>Lets a page answer htmx just as it answers a browser without scripts.</summary>
internal static class HtmxAnswers
{
    public static void UseHtmxAnswers(this WebApplication app) => app.Use(AdaptWhenAnswerStarts);

    private static Task AdaptWhenAnswerStarts(HttpContext context, RequestDelegate next)
    {
        if (context.Request.WantsFragment())
            context.Response.OnStarting(Adapt, context.Response);

        return next(context);
    }

    private static Task Adapt(object state)
    {
        var response = (HttpResponse)state;
        if (response.StatusCode == StatusCodes.Status302Found)
            RedirectWholePage(response);
        else if (IsPageWithRefusal(response))
            ShowDespiteErrorStatus(response);

        return Task.CompletedTask;
    }

    // htmx would follow an ordinary redirect unseen, and put the next page inside this one.
    private static void RedirectWholePage(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status204NoContent;
        response.Headers["HX-Redirect"] = response.Headers.Location;
        response.Headers.Remove("Location");
    }

    private static bool IsPageWithRefusal(HttpResponse response)
    {
        var isPage = response.ContentType?.StartsWith("text/html", StringComparison.Ordinal) == true;
        return isPage && response.HttpContext.CurrentRefusal() is not null;
    }

    // The header is our own, and requests.ts reads it.
    private static void ShowDespiteErrorStatus(HttpResponse response) => response.Headers["HX-Refusal"] = "shown";
}
