using FastEndpoints;
using Marten.Patching;
using Unpopular.Community.Locking;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.GetNotified;

internal sealed record NotificationJson(NotificationKind Kind, string Text, string Url, DateTime At, bool IsRead);

/// <param name="Items">The latest 100.</param>
/// <param name="Muted">The kinds that are not mailed.</param>
internal sealed record NotificationList(IReadOnlyList<NotificationJson> Items, IReadOnlyList<NotificationKind> Muted);

/// <param name="Muted">Any of comment, reply and suggestion.</param>
internal sealed record PreferencesInput(IReadOnlyList<string?>? Muted);

internal sealed class NotificationsHandler(IDocumentSession session, PublicAddress address)
{
    public static string Label(NotificationKind kind) =>
        kind switch
        {
            NotificationKind.Comment => T("Коментари за моите места", "Comments on my places"),
            NotificationKind.Reply => T("Отговори до мен", "Replies to me"),
            _ => T("Предложени промени", "Suggested changes"),
        };

    public async Task<NotificationList> ListAsync(Guid memberId, CancellationToken cancellation)
    {
        var latest = await session
            .Query<Notification>()
            .Where(own => own.MemberId == memberId)
            .OrderByDescending(own => own.At)
            .Take(100)
            .ToListAsync(cancellation);
        return new(
            [
                .. latest.Select(own => new NotificationJson(
                    own.Kind,
                    own.Subject.ToString(),
                    address.Of(own.Path),
                    own.At.UtcDateTime,
                    own.IsRead
                )),
            ],
            (await session.LoadAsync<MailPreferences>(memberId, cancellation))?.Muted ?? []
        );
    }

    public Task<Done> MarkReadAsync(Guid memberId, CancellationToken cancellation)
    {
        session.Patch<Notification>(own => own.MemberId == memberId && !own.IsRead).Set(own => own.IsRead, true);
        return session.CommitAsync(cancellation);
    }

    public async Task<Result<Done>> SetPreferencesAsync(
        Guid memberId,
        PreferencesInput input,
        CancellationToken cancellation
    )
    {
        var kinds = input.Muted?.Select(name => WireName.Parse<NotificationKind>(name ?? "")).ToList();
        if (kinds is null || kinds.Contains(null))
            return Refusal.Invalid(
                "muted",
                T(
                    "Трябва да е списък от comment, reply и suggestion.",
                    "Must be a list of comment, reply and suggestion."
                )
            );
        session.Store(new MailPreferences(memberId, [.. kinds.OfType<NotificationKind>().Distinct()]));
        return await session.CommitAsync(cancellation);
    }

    public async Task MuteAsync(Guid memberId, NotificationKind kind, CancellationToken cancellation)
    {
        await session.LockMemberAsync(memberId, cancellation);
        var muted = (await session.LoadAsync<MailPreferences>(memberId, cancellation))?.Muted ?? [];
        session.Store(new MailPreferences(memberId, [.. muted.Union([kind])]));
        await session.SaveChangesAsync(cancellation);
    }
}

internal sealed class ListNotificationsEndpoint(NotificationsHandler handler, Caller caller)
    : ApiEndpoint<NotificationList>(
        new(
            Http.GET,
            "/notifications",
            OpenTo.SignedIn,
            new(
                new(
                    "Дава известията ви и кои не се пращат по имейл.",
                    "Gives your notifications, and which are not mailed."
                )
            )
        )
    )
{
    protected override async Task<Result<NotificationList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(caller.SignedIn.Id, cancellation);
}

internal sealed class ReadNotificationsEndpoint(NotificationsHandler handler, Caller caller)
    : ApiEndpoint<Done>(
        new(
            Http.POST,
            "/notifications/read",
            OpenTo.SignedIn,
            new(new("Отбелязва всички като прочетени.", "Marks them all as read."))
        )
    )
{
    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        await handler.MarkReadAsync(caller.SignedIn.Id, cancellation);
}

internal sealed class SetMailPreferencesEndpoint(NotificationsHandler handler, Caller caller)
    : ApiEndpoint<PreferencesInput, Done>(
        new(
            Http.PUT,
            "/notifications/preferences",
            OpenTo.SignedIn,
            new(new("Избира кои известия да не се пращат по имейл.", "Chooses which notifications are not mailed."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(PreferencesInput request, CancellationToken cancellation) =>
        handler.SetPreferencesAsync(caller.SignedIn.Id, request, cancellation);
}
