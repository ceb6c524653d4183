namespace Unpopular.Accounts.Contracts;

/// <summary>Asks for the moderators and the admins. The answer is <see cref="FoundMembers"/>.</summary>
public sealed record GetModerators;
