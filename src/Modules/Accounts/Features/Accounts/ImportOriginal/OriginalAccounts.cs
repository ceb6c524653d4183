using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Membership;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Accounts.ImportOriginal;

/// <summary>Turns the users in the original site's dump into accounts.</summary>
internal sealed class OriginalAccounts(IDocumentSession session, UserManager<Account> users, TimeProvider clock)
    : IOriginalImporter
{
    private const string Table = "users";

    /// <summary>Accounts come before places, which need their authors.</summary>
    public int Order => -1;

    private static string AddressIsUnusable =>
        T(
            "пропуснат, защото имейлът му е невалиден или зает.",
            "left out, since its e-mail address is invalid or taken."
        );

    private static string NoNameIsFree =>
        T("пропуснат, защото няма свободно име за него.", "left out, since no name is free for it.");

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        var oldestFirst = dump.Rows(Table)
            .Select(row => new OriginalUserRow(row))
            .Where(user => user.Id > 0)
            .OrderBy(user => user.Id);
        foreach (var user in oldestFirst)
        {
            await session.LockNamesAsync(cancellation);
            if (await FindOrAddAsync(user, dump, cancellation) is { } account)
                dump.Members[user.Id] = account.ToMember();

            // Each user is committed alone, so that the next one's name is checked against this one's.
            await session.SaveChangesAsync(cancellation);
        }
    }

    private static string NameIsChanged(string name) =>
        T($"името е заето или непозволено и става {name}.", $"its name is taken or not allowed, and becomes {name}.");

    private static void Warn(OriginalDump dump, OriginalUserRow user, string what) =>
        dump.Warn(Table, user.Source["id"], what);

    private async Task<Account?> FindOrAddAsync(OriginalUserRow user, OriginalDump dump, CancellationToken cancellation)
    {
        var imported = await session.LoadAsync<OriginalUser>(user.Id, cancellation);
        if (imported is not null)
            return await session.LoadAsync<Account>(imported.AccountId, cancellation);

        var account = await MatchOrCreateAsync(user, dump, cancellation);
        if (account is not null)
            session.Store(new OriginalUser(user.Id, account.Id));

        return account;
    }

    private async Task<Account?> MatchOrCreateAsync(
        OriginalUserRow user,
        OriginalDump dump,
        CancellationToken cancellation
    )
    {
        if (user.Email is not { } email)
        {
            Warn(dump, user, AddressIsUnusable);
            return null;
        }

        var holder = await users.FindByEmailAsync(email);
        if (holder is null)
            return await CreateAsync(user, email, dump, cancellation);

        // Only when both have proven the address are they the same person.
        if (holder.IsVerified && user.IsVerified)
            return holder;

        Warn(dump, user, AddressIsUnusable);
        return null;
    }

    private async Task<Account?> CreateAsync(
        OriginalUserRow user,
        string email,
        OriginalDump dump,
        CancellationToken cancellation
    )
    {
        var accountId = dump.MemberIdIn(user.Source, "id");
        var name = await ClaimNameAsync(user, accountId, email, cancellation);
        if (name is null)
        {
            Warn(dump, user, NoNameIsFree);
            return null;
        }

        if (name != user.WantedName)
            Warn(dump, user, NameIsChanged(name));

        var account = new Account
        {
            Id = accountId,
            Username = name,
            Email = email,
            PasswordHash = user.PasswordHash(),
            IsVerified = user.IsVerified,
            Role = user.Role,
            Avatar = user.Avatar(),
            Language = Bulgarian,
            JoinedAt = user.Source.Date ?? clock.GetUtcNow(),
        };
        await users.CreateAsync(account);
        return account;
    }

    private async Task<string?> ClaimNameAsync(
        OriginalUserRow user,
        Guid accountId,
        string email,
        CancellationToken cancellation
    )
    {
        var allowedNames = user.CandidateNames().Where(name => Username.Check(name) is null);
        foreach (var name in allowedNames)
        {
            var refusal = await session.ClaimAsync(accountId, name, email, cancellation);
            if (refusal is null)
                return name;
        }

        return null;
    }
}
