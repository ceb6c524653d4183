using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.ChangePassword;

internal sealed class ChangePasswordHandler(
    IDocumentSession session,
    PasswordConfirmation confirmation,
    PasswordRules rules,
    PasswordHashing hashing,
    PasswordReplacement replacement,
    Caller caller
)
{
    public async Task<Result<Done>> HandleAsync(PasswordChange form, CancellationToken cancellation)
    {
        var owner = await session.LoadOwnAccountAsync(caller, cancellation);
        if (rules.Check("newPassword", form.NewPassword, owner.Username, owner.Email) is { } weak)
            return Refusal.Invalid(weak);

        // Hashing is slow, so it is done before the confirmation locks the account.
        var newHash = await hashing.HashAsync(form.NewPassword!, cancellation);
        var confirmed = await confirmation.ConfirmAsync(form.Password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        await replacement.ReplaceAsync(confirmed.Value, newHash, keepsCurrentSession: true, cancellation);
        return await session.CommitAsync(cancellation);
    }
}
