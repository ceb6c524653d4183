namespace Unpopular.Accounts.Contracts;

/// <summary>The answer is <see cref="FoundMembers"/>, with the admins too.</summary>
public sealed record GetModerators;
