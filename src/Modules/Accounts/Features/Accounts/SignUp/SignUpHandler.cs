using Unpopular.Accounts.Bots;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.SignUp;

internal sealed class SignUpHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    NewAccounts accounts,
    MailedLinks links,
    CaptchaCheck captcha,
    SessionKeeper sessions
)
{
    public async Task<Result<Account>> SignUpAsync(Registration form, CancellationToken cancellation)
    {
        var added = await QueueAccountAndMailAsync(form, cancellation);
        return await session.CommitAsync(added, cancellation);
    }

    /// <summary>Also signs the new member in, within the same transaction.</summary>
    public async Task<Result<NewToken>> SignUpAndInAsync(
        Registration form,
        SessionWish wish,
        CancellationToken cancellation
    )
    {
        var added = await QueueAccountAndMailAsync(form, cancellation);
        if (added.IsRefused)
            return added.Refusal;

        var started = sessions.Start(added.Value, wish);
        return await session.CommitAsync(started, cancellation);
    }

    private async Task<Result<Account>> QueueAccountAndMailAsync(Registration form, CancellationToken cancellation)
    {
        if (await captcha.CheckAsync(form.Captcha, cancellation) is { } unsolved)
            return Refusal.Invalid(unsolved);

        var added = await accounts.AddAsync(
            form.Username,
            form.Email,
            form.Password,
            Role.Member,
            isVerified: false,
            cancellation
        );
        if (added.IsRefused)
            return added.Refusal;

        await outbox.PublishAsync(links.IssueVerificationMail(added.Value));
        return added.Value;
    }
}
