namespace Unpopular.Accounts.Administer;

/// <param name="Measure">verify, unlock, suspend, reinstate, set-role or delete.</param>
/// <param name="Role">For set-role: member, moderator or admin.</param>
/// <param name="KeepContent">For delete. By default their places and comments stay, as a former member's.</param>
internal sealed record MemberMeasure(string? Measure, string? Reason, string? Role, bool? KeepContent);
