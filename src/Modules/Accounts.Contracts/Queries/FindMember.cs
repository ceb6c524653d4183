namespace Unpopular.Accounts.Contracts;

/// <summary>The answer is <see cref="FoundMembers"/>, with one member or none.</summary>
public sealed record FindMember(string Name);
