using Marten;
using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Catalog;

/// <param name="FirstPlaces">The number of a member's first places that must wait for a moderator.</param>
internal sealed record ApprovalSettings(int FirstPlaces)
{
    public static ApprovalSettings Read(IConfiguration configuration) =>
        new(configuration.WholeNumber("Unpopular:Moderation:PlacesToApprove", 0, 100) ?? 0);

    public async Task<bool> MustWaitAsync(Member member, IQuerySession session, CancellationToken cancellation)
    {
        if (FirstPlaces == 0 || member.Role != Role.Member)
            return false;

        var published = await session.TotalsOfOwnerAsync(member.Id, cancellation);
        return published.Places < FirstPlaces;
    }
}
