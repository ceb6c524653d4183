namespace Unpopular.Accounts.Contracts;

/// <summary>Modules that keep a copy of the name change it.</summary>
/// <param name="At">When the name changed. It shows which of two events is the later, in any order of arrival.</param>
public sealed record MemberRenamed(Guid MemberId, string Name, DateTimeOffset At);
