using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.GetNotified;

internal sealed class ReadNotificationsEndpoint(NotificationsHandler handler, Caller caller)
    : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(new Phrase("Отбелязва всички като прочетени.", "Marks them all as read."));

    private static readonly ApiRoute Declared = new(Http.POST, "/notifications/read", OpenTo.SignedIn, Doc);

    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        await handler.MarkReadAsync(caller.SignedIn.Id, cancellation);
}
