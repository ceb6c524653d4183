using Unpopular.Accounts.Contracts;
using Unpopular.Community.Notifications;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>Tells people that an edit was suggested to them, or that their own suggestion was decided.</summary>
public static class SuggestionChangedHandler
{
    public static async Task<OutgoingMessages> Handle(
        SuggestionChanged changed,
        IDocumentSession session,
        IMessageBus bus,
        Notifier notifier,
        CancellationToken cancellation
    )
    {
        var recipientIds = await RecipientsAsync(changed, bus, cancellation);

        // Several suggestions can link to the same page, so the path alone does not tell them apart.
        var key = $"{changed.SuggestionId}{changed.Letter.Button!.Path}";

        var allMail = new OutgoingMessages();
        foreach (var memberId in recipientIds)
        {
            var mail = await notifier.NotifyAsync(
                session,
                memberId,
                NotificationKind.Suggestion,
                changed.PlaceId,
                changed.Letter,
                cancellation,
                key
            );
            allMail.AddRange(mail);
        }

        return allMail;
    }

    private static async Task<IReadOnlyList<Guid>> RecipientsAsync(
        SuggestionChanged changed,
        IMessageBus bus,
        CancellationToken cancellation
    )
    {
        if (changed.RecipientId is { } recipientId)
            return [recipientId];

        var moderators = await bus.InvokeAsync<FoundMembers>(new GetModerators(), cancellation);
        return [.. moderators.Members.Select(moderator => moderator.Id)];
    }
}
