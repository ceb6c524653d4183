using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// The one row of <c>places.derivation</c>, which says how far the tables follow this release's rules.
/// </summary>
/// <param name="IsApplied">A rebuild by these rules has reached its end.</param>
/// <param name="ResumeAfterId">
/// The last place that an unfinished rebuild has done, or null when none is under way.
/// </param>
internal sealed record RebuildState(bool IsApplied, long? ResumeAfterId)
{
    public static readonly RebuildState Finished = new(IsApplied: true, ResumeAfterId: null);

    private static readonly RebuildState NeverBegun = new(IsApplied: false, ResumeAfterId: null);

    /// <summary>Waits for its turn, so that several processes can share one rebuild, batch by batch.</summary>
    public static async Task<RebuildState> LockAsync(IDocumentSession session, CancellationToken cancellation)
    {
        await session.LockAsync("places.rebuild", cancellation);
        return await LoadAsync(session, cancellation);
    }

    /// <summary>What another release did by other rules counts for nothing.</summary>
    public static async Task<RebuildState> LoadAsync(IQuerySession session, CancellationToken cancellation)
    {
        var rows = await session.RowsAsync(
            $"select is_applied, resume_after_id from places.derivation where stamp = {Derivation.Stamp}",
            row => new RebuildState(row.GetBoolean(0), row.IsDBNull(1) ? null : row.GetInt64(1)),
            cancellation
        );
        return rows.SingleOrDefault() ?? NeverBegun;
    }

    public Task CommitAsync(IDocumentSession session, CancellationToken cancellation)
    {
        Sql resumeAfterId = ResumeAfterId is null ? (Sql)$"null" : $"{ResumeAfterId.Value}";
        session.Queue($"delete from places.derivation");
        session.Queue($"insert into places.derivation values ({Derivation.Stamp}, {IsApplied}, {resumeAfterId})");
        return session.SaveChangesAsync(cancellation);
    }
}
