using System.Text.Encodings.Web;
using Marten.Patching;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Sessions;

/// <summary>
/// Knows pages' visitors by cookie only and the API's callers by bearer token only. It reads the session and the
/// account on every request, so a new role, a suspension or an ended session counts at once.
/// </summary>
internal sealed class SessionAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    IDocumentStore store
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    private const string Bearer = "Bearer ";

    private static readonly TimeSpan TouchEvery = TimeSpan.FromMinutes(10);

    private string Here => Request.Path + (HttpMethods.IsGet(Request.Method) ? Request.QueryString : default);

    private bool IsForApi => ApiRoutes.IsForApi(Request.Path);

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var secret =
            !IsForApi ? SessionCookie.Read(Context)
            : Request.Headers.Authorization is [{ } header]
            && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
                ? header[Bearer.Length..].Trim()
            : null;
        // The page about a fault must not depend on the database, which may be the fault.
        if (secret is null || Context.Features.Get<IExceptionHandlerFeature>() is not null)
            return AuthenticateResult.NoResult();

        var (hash, now) = (Secrets.Hash(secret), TimeProvider.GetUtcNow());
        await using var documents = store.LightweightSession();
        var found = await documents.RowsAsync(
            $"select own.data, account.data from accounts.mt_doc_session own join accounts.mt_doc_account account on account.id = account_id where secret_hash = {hash}",
            row => (documents.Document<Session>(row, 0), documents.Document<Account>(row, 1)),
            Context.RequestAborted
        );
        if (
            found is not [var (session, account)]
            || account.IsSuspended
            || session.ExpiresAt <= now
            || session.Kind != (IsForApi ? SessionKind.Token : SessionKind.Device)
        )
            return AuthenticateResult.NoResult();

        if (now - session.LastUsedAt > TouchEvery)
            await TouchAsync(documents, session, now);
        Context.Features.Set(session);
        return AuthenticateResult.Success(new(account.ToMember().ToPrincipal(Scheme.Name), Scheme.Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (!IsForApi)
        {
            // A write cannot be repeated by a redirect, so it returns to its page.
            Response.Redirect(SignInLink.ReturningTo(Here));
            return Task.CompletedTask;
        }

        Response.Headers.WWWAuthenticate = Bearer.Trim();
        Refusal
            .Unauthorized(
                T(
                    "Нужен е валиден токен от POST /auth/token, в заглавката Authorization: Bearer.",
                    "A valid token from POST /auth/token is needed, in the header Authorization: Bearer."
                )
            )
            .ApplyTo(Context);
        return Task.CompletedTask;
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties)
    {
        var needsRole =
            Context
                .GetEndpoint()
                ?.Metadata.GetOrderedMetadata<IAuthorizeData>()
                .Any(data => data.Policy is OpenTo.Moderators or OpenTo.Admins) == true;
        if (needsRole || Member.Of(Context.User) is not { IsVerified: false })
            Response.StatusCode = StatusCodes.Status403Forbidden;
        else if (!IsForApi)
            Response.Redirect(SignInLink.ReturningTo(Here, AccountPaths.Unverified));
        else
            Refusal
                .Forbidden(
                    T(
                        "Първо потвърдете имейла си с връзката, която ви пратихме.",
                        "Verify your e-mail address first, with the link that we sent."
                    )
                )
                .ApplyTo(Context);
        return Task.CompletedTask;
    }

    // A patch, because storing the whole record could bring back one that has just been ended.
    private Task TouchAsync(IDocumentSession documents, Session session, DateTimeOffset now)
    {
        documents
            .Patch<Session>(session.Id)
            .Set(own => own.LastUsedAt, now)
            .Set(own => own.Address, Context.RequestServices.GetRequiredService<Caller>().Address)
            .Set(
                own => own.ExpiresAt,
                session.Kind == SessionKind.Device ? now + Session.DeviceIdleTime : session.ExpiresAt
            );
        return documents.SaveChangesAsync(Context.RequestAborted);
    }
}

internal static class SessionAuthenticationSetup
{
    private const string Scheme = "session";

    public static void AddSessionAuthentication(this IServiceCollection services) =>
        services
            .AddAuthentication(Scheme)
            .AddScheme<AuthenticationSchemeOptions, SessionAuthentication>(Scheme, configureOptions: null);
}
