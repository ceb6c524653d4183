using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;

namespace Unpopular.Host.Web;

/// <summary>Lets a page answer htmx just as it answers a browser without scripts.</summary>
internal static class HtmxAnswers
{
    public static void UseHtmxAnswers(this WebApplication app) =>
        app.Use(
            (context, next) =>
            {
                if (context.Request.WantsFragment())
                    context.Response.OnStarting(Adapt, context);
                return next(context);
            }
        );

    private static Task Adapt(object state)
    {
        var response = ((HttpContext)state).Response;
        if (response.StatusCode == StatusCodes.Status302Found)
        {
            // htmx would follow it unseen, and put the next page inside this one.
            response.StatusCode = StatusCodes.Status204NoContent;
            response.Headers["HX-Redirect"] = response.Headers.Location;
            response.Headers.Remove("Location");
        }
        else if (
            response.HttpContext.CurrentRefusal() is not null
            && response.ContentType?.StartsWith("text/html", StringComparison.Ordinal) == true
        )
        {
            response.Headers["HX-Refusal"] = "shown";
        }

        return Task.CompletedTask;
    }
}
