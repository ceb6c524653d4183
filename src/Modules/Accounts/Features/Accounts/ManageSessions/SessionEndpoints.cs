using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageSessions;

internal sealed class ListSessionsEndpoint(ManageSessionsHandler handler, Caller caller)
    : ApiEndpoint<SessionList>(
        new(
            Http.GET,
            "/account/sessions",
            OpenTo.SignedIn,
            new(new("Изброява устройствата и токените ви.", "Lists your devices and tokens."))
        )
    )
{
    protected override async Task<Result<SessionList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(caller.SignedIn.Id, cancellation);
}

internal sealed class EndSessionEndpoint(ManageSessionsHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/account/sessions/{id}",
            OpenTo.SignedIn,
            new(
                new("Прекратява устройство или токен.", "Ends a device or a token."),
                new ApiParameter("id", new("От списъка със сесии.", "From the list of sessions."))
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.EndAsync(Segment("id"), cancellation);
}

internal sealed class EndOtherSessionsEndpoint(ManageSessionsHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/account/sessions",
            OpenTo.SignedIn,
            new(new("Прекратява всички устройства и токени освен този.", "Ends every device and token but this one."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.EndOthersAsync(cancellation);
}

internal sealed class RevokeTokenEndpoint(ManageSessionsHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/auth/token",
            OpenTo.SignedIn,
            new(
                new("Прекратява токена, с който е изпратена заявката.", "Ends the token that the request is sent with.")
            )
        )
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.EndCurrentAsync(cancellation);
}
