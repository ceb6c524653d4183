using Unpopular.SharedKernel.Security;

namespace Unpopular.Accounts.Contracts;

/// <summary>Answered with <see cref="FoundMembers"/>.</summary>
public sealed record GetMembers(IReadOnlyList<Guid> Ids);

/// <summary>Answered with <see cref="FoundMembers"/>, which has one or none.</summary>
public sealed record FindMember(string Name);

public sealed record FoundMembers(IReadOnlyList<Member> Members);
