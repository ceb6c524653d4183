using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.GetNotified;

internal sealed class SetMailPreferencesEndpoint(MailPreferencesHandler handler, Caller caller)
    : ApiEndpoint<PreferencesInput, Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Избира кои известия да не се пращат по имейл.", "Chooses which notifications are not mailed.")
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/notifications/preferences", OpenTo.SignedIn, Doc);

    protected override Task<Result<Done>> RunAsync(PreferencesInput request, CancellationToken cancellation) =>
        handler.SetAsync(caller.SignedIn.Id, request, cancellation);
}
