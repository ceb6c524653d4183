using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Photos;
using Wolverine;

namespace Unpopular.Accounts.Integration;

/// <summary>Describes profiles to Moderation, and applies its one measure on them: removing the picture.</summary>
public static class ProfileContentHandler
{
    public static async Task<FoundContent> Handle(
        FindProfileContent query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var found = new Dictionary<Target, Content>();
        foreach (var target in query.Targets)
        {
            if (await FindAsync(target.Id, session, cancellation) is { } account)
                found[target] = Describe(account);
        }

        return new FoundContent(found);
    }

    public static async Task<MeasureOutcome> Handle(
        ModerateProfile command,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var accountId = Guid.Parse(command.Taken.Target!.Id);
        var account = await session.LockAccountAsync(accountId, cancellation);
        if (account?.Avatar is not { } avatar)
            return new MeasureOutcome(AccountQueries.NoSuchMember);

        account.Avatar = null;
        session.Store(account);
        await outbox.PublishAsync(new DeletePhoto(avatar));
        await outbox.PublishAsync(command.Taken);
        return MeasureOutcome.Applied;
    }

    private static async Task<Account?> FindAsync(
        string idOrName,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (Guid.TryParseExact(idOrName, "D", out var id))
            return await session.LoadAsync<Account>(id, cancellation);

        var name = Username.Tidy(idOrName);
        if (Username.Check(name) is not null)
            return null;

        var nameKey = Username.Key(name);
        return await session
            .Query<Account>()
            .FirstOrDefaultAsync(account => account.NameKey == nameKey && !account.IsSuspended, cancellation);
    }

    private static Content Describe(Account account) =>
        new(
            new Target(TargetType.Profile, $"{account.Id}"),
            Title: account.Username,
            Text: "",
            Member.ProfilePath(account.Username),
            AuthorId: account.Id,
            IsHidden: account.IsSuspended,
            Measures: account.Avatar is null ? [] : [Measure.RemovePicture]
        )
        {
            Picture = account.Avatar,
            PictureUrl = account.Avatar?.UrlAt(AvatarWidth.Large),
        };
}
