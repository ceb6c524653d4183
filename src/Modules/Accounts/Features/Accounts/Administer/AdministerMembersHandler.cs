using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.Administer;

/// <summary>Applies an admin's measure to an account, and commits it with its event for the moderation log.</summary>
internal sealed class AdministerMembersHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    Lockout lockout,
    SessionKeeper sessions,
    AccountEraser eraser,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<Result<Done>> HandleAsync(string? id, MemberMeasure input, CancellationToken cancellation)
    {
        var parsed = CheckedMeasure.Of(input);
        if (parsed.IsRefused)
            return parsed.Refusal;
        if (!Guid.TryParse(id, out var accountId))
            return AccountQueries.NoSuchMember;

        var account = await session.LockAccountAsync(accountId, cancellation);
        if (account is null)
            return AccountQueries.NoSuchMember;

        var asked = parsed.Value;
        if (asked.EndsAdminRights)
        {
            if (await session.CheckNotLastAdminAsync(account, cancellation) is { } lastAdmin)
                return lastAdmin;
        }

        var taken = Describe(asked, account);
        if (asked.Measure == Measure.Delete)
            await DeleteAsync(account, asked.KeepsContent, taken.Reason, cancellation);
        else
            Change(account, asked);

        await outbox.PublishAsync(taken);
        return await session.CommitAsync(cancellation);
    }

    private MeasureTaken Describe(CheckedMeasure asked, Account account)
    {
        var target = new Target(TargetType.Profile, $"{account.Id}");

        var subject = account.Username;
        if (asked.Measure == Measure.SetRole)
            subject += $" → {asked.NewRole!.Value.ToWireName()}";

        // Moderation mails the measure to whoever the event names as the author.
        var isMemberTold = asked.Measure is Measure.Suspend or Measure.Reinstate or Measure.SetRole;
        Guid? authorId = isMemberTold ? account.Id : null;

        return MeasureTaken.By(caller.SignedIn, clock, asked.Measure, target, subject, asked.Reason, authorId);
    }

    private void Change(Account account, CheckedMeasure asked)
    {
        switch (asked.Measure)
        {
            case Measure.Verify:
                account.IsVerified = true;
                break;
            case Measure.Unlock:
                lockout.Clear(account);
                break;
            case Measure.SetRole:
                account.Role = asked.NewRole!.Value;
                break;
            case Measure.Suspend:
                account.IsSuspended = true;
                sessions.EndAll(account.Id, keepsCurrent: false);
                break;
            case Measure.Reinstate:
                account.IsSuspended = false;
                break;
        }

        session.Store(account);
    }

    private async Task DeleteAsync(Account account, bool keepsContent, string reason, CancellationToken cancellation)
    {
        // The member is told from here and not by Moderation, since afterwards no one knows the address.
        if (account.IsVerified)
        {
            var subject = new Phrase("Профилът ви е изтрит", "Your account was deleted");
            var why = new Phrase($"Причина: {reason}", $"Reason: {reason}");
            await outbox.PublishAsync(account.Mail(new Letter(subject, [why])));
        }

        await eraser.EraseAsync(account, keepsContent, cancellation);
    }
}
