using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.GetNotified;

internal sealed class ListNotificationsEndpoint(NotificationsHandler handler, Caller caller)
    : ApiEndpoint<NotificationList>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Дава известията ви и кои не се пращат по имейл.",
            "Gives your notifications, and which are not mailed."
        )
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/notifications", OpenTo.SignedIn, Doc);

    protected override async Task<Result<NotificationList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(caller.SignedIn.Id, cancellation);
}
