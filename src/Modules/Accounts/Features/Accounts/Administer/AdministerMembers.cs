using Unpopular.Accounts.DeleteAccount;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.Administer;

/// <param name="Measure">verify, unlock, suspend, reinstate, set-role or delete.</param>
/// <param name="Role">For set-role: member, moderator or admin.</param>
/// <param name="KeepContent">For delete. By default their places and comments stay, as a former member's.</param>
internal sealed record MemberMeasure(string? Measure, string? Reason, string? Role, bool? KeepContent);

internal sealed class AdministerMembersHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    Lockout lockout,
    SessionKeeper sessions,
    DeleteAccountHandler deletion,
    Caller caller,
    TimeProvider clock
)
{
    private static readonly Measure[] Possible =
    [
        Measure.Verify,
        Measure.Unlock,
        Measure.Suspend,
        Measure.Reinstate,
        Measure.SetRole,
        Measure.Delete,
    ];

    public static Refusal Missing => Refusal.NotFound(T("Няма такъв член.", "There is no such member."));

    public async Task<Result<Done>> HandleAsync(string? id, MemberMeasure input, CancellationToken cancellation)
    {
        if (WireName.Parse<Measure>(input.Measure ?? "") is not { } measure || !Possible.Contains(measure))
            return Refusal.Invalid(
                "measure",
                T("Трябва да е едно от ", "Must be one of ")
                    + string.Join(", ", Possible.Select(known => known.ToWireName()))
                    + "."
            );
        var role = WireName.Parse<Role>(input.Role ?? "");
        var noRole =
            measure == Measure.SetRole && role is null
                ? new FieldError(
                    "role",
                    T("Трябва да е member, moderator или admin.", "Must be member, moderator or admin.")
                )
                : null;
        if (
            Refusal.Of(
                noRole,
                MeasureTaken.CheckReason(input.Reason, isNeeded: measure is Measure.Suspend or Measure.Delete)
            ) is
            { } invalid
        )
            return invalid;

        if (!Guid.TryParse(id, out var key) || await session.LockAccountAsync(key, cancellation) is not { } account)
            return Missing;
        var stopsBeingAdmin =
            measure is Measure.Suspend or Measure.Delete || (measure == Measure.SetRole && role != Role.Admin);
        if (stopsBeingAdmin && await session.CheckNotLastAdminAsync(account, cancellation) is { } last)
            return last;

        var taken = MeasureTaken.By(
            caller.SignedIn,
            clock,
            measure,
            new(TargetType.Profile, $"{account.Id}"),
            measure == Measure.SetRole ? $"{account.Username} → {role!.Value.ToWireName()}" : account.Username,
            input.Reason,
            authorId: measure is Measure.Suspend or Measure.Reinstate or Measure.SetRole ? account.Id : null
        );
        if (measure == Measure.Delete)
            await DeleteAsync(account, input.KeepContent ?? true, taken.Reason);
        else
            Change(account, measure, role);
        await outbox.PublishAsync(taken);
        return await session.CommitAsync(cancellation);
    }

    private void Change(Account account, Measure measure, Role? role)
    {
        account.IsVerified |= measure == Measure.Verify;
        if (measure == Measure.Unlock)
            lockout.Clear(account);
        if (measure == Measure.SetRole)
            account.Role = role!.Value;
        if (measure is Measure.Suspend or Measure.Reinstate)
            account.IsSuspended = measure == Measure.Suspend;
        if (measure == Measure.Suspend)
            sessions.EndAll(account.Id, keepsCurrent: false);
        session.Store(account);
    }

    // Told from here, since afterwards no one knows the address.
    private async Task DeleteAsync(Account account, bool keepsContent, string reason)
    {
        if (account.IsVerified)
            await outbox.PublishAsync(
                account.Mail(
                    new(
                        new("Профилът ви е изтрит", "Your account was deleted"),
                        [new($"Причина: {reason}", $"Reason: {reason}")]
                    )
                )
            );
        await deletion.EraseAsync(account, keepsContent);
    }
}
