using Unpopular.Accounts.Links;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Passwords;

/// <summary>Gives an account a new password, and ends all that the old one had opened.</summary>
internal sealed class PasswordReplacement(
    SecurityNotices notices,
    SessionKeeper sessions,
    MailedLinks links,
    Lockout lockout
)
{
    private static readonly Letter ChangedNotice = new(
        new Phrase("Паролата ви е сменена", "Your password was changed"),
        [new Phrase("Другите ви устройства и токени са прекратени.", "Your other devices and tokens are signed out.")]
    );

    /// <summary>Queues the change of a locked account, for the caller to commit.</summary>
    public async Task ReplaceAsync(
        Account account,
        string passwordHash,
        bool keepsCurrentSession,
        CancellationToken cancellation
    )
    {
        account.PasswordHash = passwordHash;
        account.TwoStepSetUpEndsAt = null;

        // Clearing the lockout also stores the account.
        lockout.Clear(account);
        sessions.EndAll(account.Id, keepsCurrentSession);
        links.RevokeAll(account.Id);

        // An unverified address may be a stranger's, and changing the password must not be a way to flood it.
        if (account.IsVerified)
            await notices.SendAsync(account, ChangedNotice, cancellation);
    }
}
