using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;

namespace Unpopular.Accounts.ResetPassword;

/// <summary>Checks and hashes the password that someone chooses on the page of a mailed link.</summary>
internal sealed class NewPassword(
    IDocumentSession session,
    MailedLinks links,
    PasswordRules rules,
    PasswordHashing hashing
)
{
    /// <summary>Hashing is slow, so this comes before redeeming the link, which locks the account.</summary>
    public async Task<Result<string>> HashAsync(LinkPurpose purpose, PasswordReset form, CancellationToken cancellation)
    {
        var link = await links.FindAsync(purpose, form.Token, cancellation);
        if (link is null)
            return MailedLinks.Dead;

        var owner = await session.LoadAsync<Account>(link.AccountId, cancellation);
        if (rules.Check("password", form.Password, owner?.Username, owner?.Email) is { } weak)
            return Refusal.Invalid(weak);

        return await hashing.HashAsync(form.Password!, cancellation);
    }
}
