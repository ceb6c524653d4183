using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.ResetPassword;

/// <summary>
/// Gives an account back to the address that was told of a change. It signs no one in, and a second step from before
/// the change stays.
/// </summary>
internal sealed class TakeBackHandler(
    IDocumentSession session,
    UserManager<Account> users,
    MailedLinks links,
    NewPassword newPassword,
    PasswordReplacement replacement,
    WaysIn waysIn,
    AccountEraser eraser
)
{
    private static Refusal AddressIsInUse =>
        Refusal.Conflict(
            T(
                "С този адрес вече е потвърден друг профил. Първо сменете неговия адрес или го изтрийте.",
                "Another account has since been verified with this address. Change its address or delete it first."
            )
        );

    public async Task<Result<Done>> HandleAsync(PasswordReset form, CancellationToken cancellation)
    {
        var newHash = await newPassword.HashAsync(LinkPurpose.TakeBack, form, cancellation);
        if (newHash.IsRefused)
            return newHash.Refusal;

        var redeemed = await links.RedeemAsync(LinkPurpose.TakeBack, form.Token, cancellation);
        if (redeemed.IsRefused)
            return redeemed.Refusal;

        var (link, account) = redeemed.Value;
        var before = await links.StateToReturnToAsync(link, cancellation);
        if (await RestoreAddressAsync(account, before.Email, cancellation) is { } refusal)
            return refusal;

        RemoveNewSecondStep(account, before);
        var ways = await waysIn.ListAsync(account, cancellation);
        var added = ways.Where(way => way.IsNewSince(before, account)).Select(way => way.Id);
        await waysIn.RemoveAsync(account, [.. added, .. form.Remove ?? []], cancellation);

        await links.RevokeTakeBacksSinceAsync(account.Id, before.At, cancellation);
        await replacement.ReplaceAsync(account, newHash.Value, keepsCurrentSession: false, cancellation);
        return await session.CommitAsync(cancellation);
    }

    private static void RemoveNewSecondStep(Account account, AccountSnapshot before)
    {
        account.RecoveryCodeHashes = [.. account.RecoveryCodeHashes.Intersect(before.RecoveryCodeHashes)];
        if (before.LacksSecondStepOf(account))
            account.TurnTwoStepOff();
    }

    private async Task<Refusal?> RestoreAddressAsync(Account account, string email, CancellationToken cancellation)
    {
        if (await FreeAddressAsync(account, email, cancellation) is { } refusal)
            return refusal;

        account.Email = email;
        account.IsVerified = true;
        await users.UpdateAsync(account);
        return null;
    }

    /// <summary>A thief can sign up with the freed address to block its return, but cannot verify it.</summary>
    private async Task<Refusal?> FreeAddressAsync(Account account, string email, CancellationToken cancellation)
    {
        // An account is locked before the names, so the holder is looked up on both sides of their lock.
        if (await users.FindByLoginAsync(email) is { } seen && seen.Id != account.Id)
            await session.LockAccountAsync(seen.Id, cancellation);

        await session.LockNamesAsync(cancellation);
        var holder = await users.FindByLoginAsync(email);
        if (holder is null || holder.Id == account.Id)
            return null;
        if (holder.IsVerified)
            return AddressIsInUse;

        // The address is unique, so its row must go before this account is stored with it.
        await session.ColumnAsync<Guid>(
            $"delete from accounts.mt_doc_account where id = {holder.Id} returning id",
            cancellation
        );
        await eraser.EraseAsync(holder, keepsContent: true, cancellation);
        return null;
    }
}
