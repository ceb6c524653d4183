using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Contracts;
using Wolverine;

namespace Unpopular.Accounts.Integration;

/// <summary>Describes profiles to Moderation, and removes their pictures or brings them back.</summary>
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
            if (await FindAsync(target.Id, session, cancellation) is not { } account)
                continue;

            var inBin = await session.BinnedAvatarsOfAsync(account.Id, cancellation);
            found[target] = Describe(account, inBin.FirstOrDefault());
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
        if (account is null)
            return new MeasureOutcome(AccountQueries.NoSuchMember);

        var hasChanged =
            command.Taken.Measure == Measure.Restore
                ? await TryRestoreAsync(account, session, cancellation)
                : TryPutInBin(account, Deletion.Of(command.Taken), session);
        if (!hasChanged)
            return MeasureOutcome.NothingToChange;

        session.Store(account);
        await outbox.PublishAsync(new AvatarMoved(account.Id));
        await outbox.PublishAsync(command.Taken);
        return MeasureOutcome.Applied;
    }

    public static async Task<FoundInBin> Handle(
        GetAvatarsInBin query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var all = await session.Query<BinnedAvatar>().ToListAsync(cancellation);
        var latestOfEach = all.OrderByDescending(binned => binned.Deletion.At).DistinctBy(binned => binned.AccountId);
        var targets = latestOfEach.Select(binned => new BinnedTarget(TargetOf(binned.AccountId), binned.Deletion.At));
        return new FoundInBin([.. targets.Take(query.Most)]);
    }

    private static bool TryPutInBin(Account account, Deletion deletion, IDocumentSession session)
    {
        if (account.Avatar is not { } avatar)
            return false;

        session.Store(new BinnedAvatar(avatar.Key, account.Id, avatar, deletion));
        account.Avatar = null;
        return true;
    }

    /// <summary>A picture that the member has chosen since is not replaced.</summary>
    private static async Task<bool> TryRestoreAsync(
        Account account,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var inBin = await session.BinnedAvatarsOfAsync(account.Id, cancellation);
        if (account.Avatar is not null || inBin is not [var latest, ..])
            return false;

        session.Delete(latest);
        account.Avatar = latest.Picture;
        return true;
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

    private static Target TargetOf(Guid accountId) => new(TargetType.Profile, $"{accountId}");

    private static Content Describe(Account account, BinnedAvatar? lastRemoved)
    {
        var profile = new Content(
            TargetOf(account.Id),
            Title: account.Username,
            Text: "",
            Member.ProfilePath(account.Username),
            AuthorId: account.Id,
            IsHidden: account.IsSuspended,
            Measures: [Measure.HideAll, Measure.RestoreAll]
        );

        if (account.Avatar is { } avatar)
        {
            return profile with
            {
                Measures = [Measure.RemovePicture, .. profile.Measures],
                Picture = avatar,
                PictureUrl = avatar.UrlAt(AvatarWidth.Large),
            };
        }

        if (lastRemoved is null)
            return profile;

        return profile with
        {
            Measures = [Measure.Restore, .. profile.Measures],
            PictureUrl = lastRemoved.Picture.Hidden().UrlAt(AvatarWidth.Large),
            Deletion = lastRemoved.Deletion,
        };
    }
}
