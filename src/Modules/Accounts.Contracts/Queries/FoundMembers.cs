using Unpopular.SharedKernel.Security;

namespace Unpopular.Accounts.Contracts;

public sealed record FoundMembers(IReadOnlyList<Member> Members)
{
    /// <summary>Gives null for no one, and for a former member.</summary>
    public Member? Find(Guid? id) => Members.FirstOrDefault(member => member.Id == id);
}
