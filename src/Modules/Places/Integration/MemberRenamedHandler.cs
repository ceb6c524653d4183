using Marten;
using Unpopular.Accounts.Contracts;

namespace Unpopular.Places.Integration;

public static class MemberRenamedHandler
{
    public static async Task Handle(MemberRenamed renamed, IDocumentSession session, CancellationToken cancellation)
    {
        var known = await session.LockContributorAsync(renamed.MemberId, cancellation);
        var isDeleted = known is { Name: null };
        var isOvertaken = known?.NamedAt >= renamed.At;
        if (isDeleted || isOvertaken)
            return;

        session.Store(new Contributor(renamed.MemberId, renamed.Name, renamed.At));
    }
}
