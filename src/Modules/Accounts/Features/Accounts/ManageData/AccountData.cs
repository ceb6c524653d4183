using System.IO.Compression;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.ManageData;

/// <summary>
/// Writes this module's part of a member's data. It leaves out the secrets, which would only help a thief.
/// </summary>
internal sealed class AccountData(
    IQuerySession session,
    SessionKeeper sessions,
    UserManager<Account> users,
    IPhotoStore photos,
    UnsentFormKeeper unsentForms,
    PublicAddress address
) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var account = await session.LoadAsync<Account>(memberId, cancellation);
        if (account is null)
            return;

        await archive.AddJsonAsync("account/account.json", AccountJson.Of(account, address), cancellation);

        var liveSessions = await sessions.ListAsync(memberId, cancellation);
        await archive.AddJsonAsync("account/sessions.json", liveSessions.Items, cancellation);

        var passkeys = await users.GetPasskeysAsync(account);
        await archive.AddJsonAsync("account/passkeys.json", PasskeyList.Of(passkeys).Items, cancellation);

        var unsent = await unsentForms.OfAsync(memberId, cancellation);
        if (unsent.Count > 0)
            await archive.AddJsonAsync("account/unsent-forms.json", unsent, cancellation);

        await WriteFailedSignInsAsync(memberId, archive, cancellation);
        await WriteAvatarAsync(account, archive, cancellation);
    }

    private async Task WriteFailedSignInsAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var failures = await session
            .Query<FailedSignIn>()
            .Where(failure => failure.AccountId == memberId)
            .ToListAsync(cancellation);

        var rows = failures.Select(failure => new { failure.At, failure.Address });
        await archive.AddJsonAsync("account/failed-sign-ins.json", rows, cancellation);
    }

    private async Task WriteAvatarAsync(Account account, ZipArchive archive, CancellationToken cancellation)
    {
        if (account.Avatar is null)
            return;

        if (await photos.ReadAsync(account.Avatar, cancellation) is { } picture)
            await archive.AddFileAsync("account/avatar.webp", picture, cancellation);
    }
}
