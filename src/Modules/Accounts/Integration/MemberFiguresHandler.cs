using Unpopular.Accounts.Contracts;
using Unpopular.Accounts.Membership;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Integration;

/// <summary>Answers with this module's part of the moderators' overview.</summary>
public static class MemberFiguresHandler
{
    private static readonly MemberState[] GaugedStates =
    [
        MemberState.Unverified,
        MemberState.Locked,
        MemberState.Admin,
    ];

    public static async Task<FoundFigures> Handle(
        GetMemberFigures query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        Sql joinDates = $"select (data ->> 'joinedAt')::timestamptz from accounts.mt_doc_account";
        var members = await session.TallyAsync(joinDates, query.Now, cancellation);
        return new FoundFigures([Figure.Of("members", T("членове", "members"), members)]);
    }

    public static async Task<FoundGauges> Handle(
        GetMemberGauges _,
        IQuerySession session,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var gauges = new List<Gauge>();
        foreach (var state in GaugedStates)
        {
            var count = await session.AccountsIn(state, clock.GetUtcNow()).CountAsync(cancellation);

            var name = state.ToWireName();
            var listPath = $"{AccountPaths.Members}?state={name}";
            gauges.Add(new Gauge($"{name}Members", state.PluralLabel(), count, listPath, Role.Admin));
        }

        return new FoundGauges(gauges);
    }
}
