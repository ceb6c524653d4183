namespace Unpopular.Accounts.Contracts;

/// <summary>Every module erases what it holds on this person.</summary>
/// <param name="KeepsContent">Whether their places and comments stay, as a former member's, or go too.</param>
public sealed record AccountDeleted(Guid MemberId, bool KeepsContent);
