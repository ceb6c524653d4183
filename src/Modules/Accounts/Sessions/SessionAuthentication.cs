using System.Text.Encodings.Web;
using Marten.Patching;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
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
    private const string Bearer = "Bearer";
    private const string BearerPrefix = $"{Bearer} ";

    // The time of last use is written only this often, so that most requests write nothing.
    private static readonly TimeSpan TouchEvery = TimeSpan.FromMinutes(10);

    private static Refusal NeedsToken =>
        Refusal.Unauthorized(
            T(
                "Нужен е валиден токен от POST /auth/token, в заглавката Authorization: Bearer.",
                "A valid token from POST /auth/token is needed, in the header Authorization: Bearer."
            )
        );

    private static Refusal NeedsVerifiedAddress =>
        Refusal.Forbidden(
            T(
                "Първо потвърдете имейла си с връзката, която ви пратихме.",
                "Verify your e-mail address first, with the link that we sent."
            )
        );

    private bool IsForApi => ApiRoutes.IsForApi(Request.Path);

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var secret = IsForApi ? ReadBearerToken() : SessionCookie.Read(Context);
        if (secret is null)
            return AuthenticateResult.NoResult();

        // The page about a fault must not depend on the database, which may be the fault.
        if (Context.Features.Get<IExceptionHandlerFeature>() is not null)
            return AuthenticateResult.NoResult();

        var now = TimeProvider.GetUtcNow();
        await using var documents = store.LightweightSession();
        var found = await FindAsync(documents, Secrets.Hash(secret));
        if (found is null || !IsAcceptable(found, now))
            return AuthenticateResult.NoResult();

        if (now - found.Session.LastUsedAt > TouchEvery)
            await TouchAsync(documents, found.Session, now);

        Context.Features.Set(found.Session);
        var principal = found.Account.ToMember().ToPrincipal(Scheme.Name);
        return AuthenticateResult.Success(new AuthenticationTicket(principal, Scheme.Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (IsForApi)
        {
            Response.Headers.WWWAuthenticate = Bearer;
            NeedsToken.ApplyTo(Context);
        }
        else
        {
            Response.Redirect(SignInLink.ReturningTo(PathToReturnTo()));
        }

        return Task.CompletedTask;
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties)
    {
        var isUnverified = Member.Of(Context.User) is { IsVerified: false };
        var wouldVerifyingHelp = isUnverified && !EndpointNeedsRole();

        if (!wouldVerifyingHelp)
            Response.StatusCode = StatusCodes.Status403Forbidden;
        else if (IsForApi)
            NeedsVerifiedAddress.ApplyTo(Context);
        else
            Response.Redirect(SignInLink.ReturningTo(PathToReturnTo(), AccountPaths.Unverified));

        return Task.CompletedTask;
    }

    private string? ReadBearerToken()
    {
        if (Request.Headers.Authorization is not [{ } header])
            return null;
        if (!header.StartsWith(BearerPrefix, StringComparison.OrdinalIgnoreCase))
            return null;

        return header[BearerPrefix.Length..].Trim();
    }

    // One query reads both documents, since this runs on every signed-in request.
    private async Task<SessionOfAccount?> FindAsync(IQuerySession documents, string secretHash)
    {
        Sql query = $"""
            select own.data, account.data
            from accounts.mt_doc_session own
            join accounts.mt_doc_account account on account.id = account_id
            where secret_hash = {secretHash}
            """;
        var rows = await documents.RowsAsync(
            query,
            row => new SessionOfAccount(documents.Document<Session>(row, 0), documents.Document<Account>(row, 1)),
            Context.RequestAborted
        );
        return rows.SingleOrDefault();
    }

    private bool IsAcceptable(SessionOfAccount found, DateTimeOffset now)
    {
        var expectedKind = IsForApi ? SessionKind.Token : SessionKind.Device;
        return !found.Account.IsSuspended && found.Session.ExpiresAt > now && found.Session.Kind == expectedKind;
    }

    private Task TouchAsync(IDocumentSession documents, Session session, DateTimeOffset now)
    {
        var address = Context.RequestServices.GetRequiredService<Caller>().Address;

        // Use keeps a device signed in, while a token ends on the day that was chosen for it.
        var expiresAt = session.Kind == SessionKind.Device ? now + Session.DeviceIdleTime : session.ExpiresAt;

        // This is a patch, because storing the whole record could bring back a session that has just been ended.
        documents
            .Patch<Session>(session.Id)
            .Set(stored => stored.LastUsedAt, now)
            .Set(stored => stored.Address, address)
            .Set(stored => stored.ExpiresAt, expiresAt);
        return documents.SaveChangesAsync(Context.RequestAborted);
    }

    private bool EndpointNeedsRole()
    {
        if (Context.GetEndpoint() is not { } endpoint)
            return false;

        var demands = endpoint.Metadata.GetOrderedMetadata<IAuthorizeData>();
        return demands.Any(demand => demand.Policy is OpenTo.Moderators or OpenTo.Admins);
    }

    // A redirect cannot repeat a write, so a write returns to its page without the query that names its handler.
    private string PathToReturnTo()
    {
        var query = HttpMethods.IsGet(Request.Method) ? Request.QueryString : default;
        return Request.Path + query;
    }

    private sealed record SessionOfAccount(Session Session, Account Account);
}
