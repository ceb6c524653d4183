using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Administer;

/// <summary>What an admin asked for in a <see cref="MemberMeasure"/>, parsed and found valid.</summary>
/// <param name="NewRole">It is never null when the measure sets a role.</param>
internal sealed record CheckedMeasure(Measure Measure, Role? NewRole, string? Reason, bool KeepsContent)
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

    /// <summary>Whether an admin could no longer act as one after this measure.</summary>
    public bool EndsAdminRights =>
        Measure switch
        {
            Measure.Suspend or Measure.Delete => true,
            Measure.SetRole => NewRole != Role.Admin,
            _ => false,
        };

    private static FieldError UnknownRole =>
        new("role", T("Трябва да е member, moderator или admin.", "Must be member, moderator or admin."));

    public static Result<CheckedMeasure> Of(MemberMeasure input)
    {
        if (WireName.Parse<Measure>(input.Measure ?? "") is not { } measure || !Possible.Contains(measure))
            return UnknownMeasure();

        var role = WireName.Parse<Role>(input.Role ?? "");
        var roleError = measure == Measure.SetRole && role is null ? UnknownRole : null;
        var isSanction = measure is Measure.Suspend or Measure.Delete;
        var reasonError = MeasureTaken.CheckReason(input.Reason, isNeeded: isSanction);
        if (Refusal.Of(roleError, reasonError) is { } invalid)
            return invalid;

        return new CheckedMeasure(measure, role, input.Reason, KeepsContent: input.KeepContent ?? true);
    }

    private static Refusal UnknownMeasure()
    {
        var names = string.Join(", ", Possible.Select(measure => measure.ToWireName()));
        return Refusal.Invalid("measure", T($"Трябва да е едно от {names}.", $"Must be one of {names}."));
    }
}
