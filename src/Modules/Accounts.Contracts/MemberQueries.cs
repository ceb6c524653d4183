using Unpopular.SharedKernel.Security;
using Wolverine;

namespace Unpopular.Accounts.Contracts;

/// <summary>Answered with <see cref="FoundMembers"/>.</summary>
public sealed record GetMembers(IReadOnlyList<Guid> Ids);

/// <summary>Answered with <see cref="FoundMembers"/>, which has one or none.</summary>
public sealed record FindMember(string Name);

/// <summary>Answered with <see cref="FoundMembers"/>: admins too.</summary>
public sealed record GetModerators;

public sealed record FoundMembers(IReadOnlyList<Member> Members);

public static class MemberLookup
{
    /// <summary>One query for all. The function gives null for no one and for a former member.</summary>
    public static async Task<Func<Guid?, Member?>> MembersAsync(
        this IMessageBus bus,
        IEnumerable<Guid?> ids,
        CancellationToken cancellation
    )
    {
        List<Guid> wanted = [.. ids.OfType<Guid>().Distinct()];
        var found =
            wanted.Count == 0
                ? []
                : (await bus.InvokeAsync<FoundMembers>(new GetMembers(wanted), cancellation)).Members;
        return id => found.FirstOrDefault(member => member.Id == id);
    }
}
