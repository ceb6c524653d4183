using Unpopular.SharedKernel.Security;

namespace Unpopular.Accounts.Contracts;

public sealed record FoundMembers(IReadOnlyList<Member> Members)
{
    /// <summary>Gives null when the id is null or a former member's.</summary>
    public Member? Find(Guid? id) => Members.FirstOrDefault(member => member.Id == id);
}
