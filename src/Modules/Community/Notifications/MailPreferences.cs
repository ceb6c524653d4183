namespace Unpopular.Community.Notifications;

/// <summary>The kinds of notification that a member does not want by mail.</summary>
/// <param name="Id">It is the member's id.</param>
public sealed record MailPreferences(Guid Id, IReadOnlyList<NotificationKind> Muted)
{
    /// <summary>A member who has never chosen has muted nothing.</summary>
    internal static async Task<IReadOnlyList<NotificationKind>> LoadMutedAsync(
        IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    )
    {
        var preferences = await session.LoadAsync<MailPreferences>(memberId, cancellation);
        return preferences?.Muted ?? [];
    }
}
