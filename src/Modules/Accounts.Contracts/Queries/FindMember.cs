namespace Unpopular.Accounts.Contracts;

/// <summary>Asks for a member by name. The answer is <see cref="FoundMembers"/>, with one member or none.</summary>
public sealed record FindMember(string Name);
