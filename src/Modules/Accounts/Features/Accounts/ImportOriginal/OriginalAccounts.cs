using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.ImportOriginal;

/// <summary>Remembers which account a user of the original became. It outlives the account, so a second import brings no one back.</summary>
public sealed record OriginalUser(long Id, Guid AccountId);

internal sealed partial class OriginalAccounts(IDocumentSession session, UserManager<Account> users, TimeProvider clock)
    : IOriginalImporter
{
    private const string Table = "users";

    public int Order => -1;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        foreach (
            var (row, oldId) in dump.Rows(Table)
                .Select(row => (row, Id: row.Number("id") ?? 0))
                .Where(user => user.Id > 0)
                .OrderBy(user => user.Id)
        )
        {
            await session.LockAsync("accounts.names", cancellation);
            var known = await session.LoadAsync<OriginalUser>(oldId, cancellation);
            var account = known is null
                ? await AddAsync(row, dump, cancellation)
                : await session.LoadAsync<Account>(known.AccountId, cancellation);
            if (account is not null)
                dump.Members[oldId] = account.ToMember();
            if (account is not null && known is null)
                session.Store(new OriginalUser(oldId, account.Id));

            // One at a time, so that the next one's name is checked against this.
            await session.SaveChangesAsync(cancellation);
        }
    }

    private static StoredPhoto? AvatarOf(DumpRow row) =>
        CloudinaryLinks.At(row["avatar"] ?? "", 0) is null
        || row["avatar_public_id"] is not { Length: > 0 } key
        || key.Contains('\0')
        || row["avatar"]!.Contains('\0')
            ? null
            : new(key, [96, 256], Height: 256) { Link = row["avatar"] };

    [GeneratedRegex(@"[^A-Za-z\u0400-\u045F0-9_]+")]
    private static partial Regex NotOfAName();

    private async Task<Account?> AddAsync(DumpRow row, OriginalDump dump, CancellationToken cancellation)
    {
        var (email, isVerified) = (EmailAddress.Parse(row["email"]), row["verified"]?.Trim() is "true" or "t");
        var holder = email is null ? null : await users.FindByEmailAsync(email);

        // Only when both have proven the address are they the same person.
        if (holder is { IsVerified: true } && isVerified)
            return holder;
        if (email is null || holder is not null)
        {
            dump.Warn(
                Table,
                row["id"],
                T(
                    "пропуснат, защото имейлът му е невалиден или зает.",
                    "left out, since its e-mail address is invalid or taken."
                )
            );
            return null;
        }

        var (wanted, id) = (Username.Tidy(row["username"]), dump.MemberIdIn(row, "id"));
        var plain = NotOfAName().Replace(wanted, "_");
        foreach (
            var name in new[]
            {
                wanted,
                plain,
                $"{plain[..Math.Min(plain.Length, 20)]}_{row.Number("id")}",
                $"member_{row.Number("id")}",
            }
        )
        {
            if (Username.Check(name) is not null || await session.ClaimAsync(id, name, email, cancellation) is not null)
                continue;
            if (name != wanted)
                dump.Warn(
                    Table,
                    row["id"],
                    T(
                        $"името е заето или непозволено и става {name}.",
                        $"its name is taken or not allowed, and becomes {name}."
                    )
                );
            var account = new Account
            {
                Id = id,
                Username = name,
                Email = email,
                PasswordHash = Argon2Hasher.IsBcrypt(row["hash"]?.Trim() ?? "") ? row["hash"]!.Trim() : "",
                IsVerified = isVerified,
                Role = isVerified && row["admin"] is "t" or "true" ? Role.Admin : Role.Member,
                Avatar = AvatarOf(row),
                Language = Bulgarian,
                JoinedAt = row.Date ?? clock.GetUtcNow(),
            };
            await users.CreateAsync(account);
            return account;
        }

        dump.Warn(
            Table,
            row["id"],
            T("пропуснат, защото няма свободно име за него.", "left out, since no name is free for it.")
        );
        return null;
    }
}
