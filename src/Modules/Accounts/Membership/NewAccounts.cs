using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passwords;

namespace Unpopular.Accounts.Membership;

/// <summary>Applies the rules for a new account, however it is made.</summary>
internal sealed class NewAccounts(
    IDocumentSession session,
    UserManager<Account> users,
    PasswordRules rules,
    PasswordHashing hashing,
    DisposableMail addresses,
    TimeProvider clock
)
{
    /// <summary>Queues the account, for the caller to commit.</summary>
    public async Task<Result<Account>> AddAsync(
        string? username,
        string? email,
        string? password,
        Role role,
        bool isVerified,
        CancellationToken cancellation
    )
    {
        var name = Username.Tidy(username);
        var address = EmailAddress.Parse(email);

        var nameError = Username.Check(name);
        var addressError = await addresses.CheckAsync(address, cancellation);
        var passwordError = rules.Check("password", password, name, address);
        if (Refusal.Of(nameError, addressError, passwordError) is { } invalid)
            return invalid;

        var account = new Account
        {
            Username = name,
            Email = address!,
            PasswordHash = await hashing.HashAsync(password!, cancellation),
            Role = role,
            IsVerified = isVerified,
            Language = CurrentLanguage,
            JoinedAt = clock.GetUtcNow(),
        };
        if (await session.ClaimAsync(account.Id, name, address, cancellation) is { } taken)
            return taken;

        await users.CreateAsync(account);
        return account;
    }
}
