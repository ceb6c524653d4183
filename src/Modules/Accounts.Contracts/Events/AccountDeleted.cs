namespace Unpopular.Accounts.Contracts;

/// <summary>Every module erases what it holds on this person.</summary>
/// <param name="KeepsContent">Their places and comments stay as a former member's. Otherwise those go too.</param>
public sealed record AccountDeleted(Guid MemberId, bool KeepsContent);
