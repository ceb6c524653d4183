using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Web;

/// <summary>
/// Carries a long form through a sign-in: it keeps what is posted, and hands it to the form afterwards.
/// </summary>
internal static class UnsentForms
{
    // Only a browser with this cookie costs a query for unsent forms.
    private const string Cookie = "unsent";

    public static void UseUnsentForms(this WebApplication app) => app.Use(KeepOrBringBackAsync);

    private static Task KeepOrBringBackAsync(HttpContext context, RequestDelegate next)
    {
        // The error page runs through here too, with the request that has just failed.
        var isFirstPass = context.Response.StatusCode < StatusCodes.Status400BadRequest;
        if (!isFirstPass || ApiRoutes.IsForApi(context.Request.Path))
            return next(context);

        if (Member.Of(context.User) is { } member)
            return context.Request.Cookies.ContainsKey(Cookie) ? BringBackAsync(member, context, next) : next(context);

        if (!HttpMethods.IsPost(context.Request.Method) || !context.Request.HasFormContentType)
            return next(context);

        var writerId = context.RequestServices.GetRequiredService<WriterTokens>().WriterOf(context.Request);
        return writerId is null ? next(context) : KeepAsync(writerId.Value, context);
    }

    private static async Task KeepAsync(Guid writerId, HttpContext context)
    {
        var read = await ReadAsync(context);
        if (read.IsRefused)
        {
            read.Refusal.ApplyTo(context);
            return;
        }

        // A browser that runs htmx has the draft already.
        var posted = read.Value;
        if (!context.Request.WantsFragment())
        {
            await KeeperOf(context).KeepAsync(writerId, posted, context.RequestAborted);
            var options = new CookieOptions
            {
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                MaxAge = TimeSpan.FromDays(Drafts.DaysKept),
            };
            context.Response.Cookies.Append(Cookie, "1", options);
        }

        var signIn = SignInLink.ReturningTo(SignInLink.Local(posted[Drafts.PageField]));
        context.Response.Redirect(QueryHelpers.AddQueryString(signIn, Drafts.KeptParameter, "1"));
    }

    private static async Task<Result<IFormCollection>> ReadAsync(HttpContext context)
    {
        if (await BodyCheck.CheckAsync(context) is { } tooLarge)
            return tooLarge;

        try
        {
            return (FormCollection)await context.Request.ReadFormAsync(context.RequestAborted);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException && !HangUps.Explain(fault, context))
        {
            return Refusal.Unreadable(T("Формулярът е повреден.", "The form is damaged."));
        }
    }

    private static async Task BringBackAsync(Member member, HttpContext context, RequestDelegate next)
    {
        var keeper = KeeperOf(context);
        var all = await keeper.OfAsync(member.Id, context.RequestAborted);
        var discarded = all.FindAll(form => context.Request.Query[Drafts.DiscardParameter] == $"{form.Id}");
        await keeper.ForgetAsync(discarded, context.RequestAborted);

        List<UnsentForm> unsent = [.. all.Except(discarded)];
        if (unsent.Count == 0)
            context.Response.Cookies.Delete(Cookie);

        context.Features.Set<IReadOnlyList<UnsentForm>>(unsent);
        await next(context);

        var wasTaken = context.Response.StatusCode < StatusCodes.Status400BadRequest;
        if (wasTaken && context.Features.Get<IFormFeature>()?.Form is { } posted)
        {
            await keeper.ForgetAsync(
                unsent.Where(form => posted[Drafts.NameField] == form.Name),
                CancellationToken.None
            );
        }
    }

    private static UnsentFormKeeper KeeperOf(HttpContext context) =>
        context.RequestServices.GetRequiredService<UnsentFormKeeper>();
}
