namespace Unpopular.Accounts.Contracts;

/// <param name="At">It tells which is the later of two that arrive out of order.</param>
public sealed record MemberRenamed(Guid MemberId, string Name, DateTimeOffset At);
