using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Sessions;

/// <summary>Keeps the forms that members post after their sign-in has ended, until they are back.</summary>
public sealed class UnsentFormKeeper(IDocumentStore store, IEnumerable<IFormFileKeeper> fileKeepers, TimeProvider clock)
{
    private const int MostForAMember = 10;

    /// <summary>Keeps nothing for a member who is gone or suspended.</summary>
    public async Task KeepAsync(Guid memberId, IFormCollection posted, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        var account = await session.LoadAsync<Account>(memberId, cancellation);
        if (account is null || account.IsSuspended)
            return;

        var fields = await FieldsOfAsync(memberId, posted, cancellation);
        var name = Storable(posted[Drafts.NameField].ToString());
        if (await session.LockAccountAsync(memberId, cancellation) is null)
            return;

        var earlier = await OfAsync(memberId, session, cancellation);
        var stayingIds = earlier.Where(form => form.Name != name).Take(MostForAMember - 1).Select(form => form.Id);
        foreach (var id in earlier.Select(form => form.Id).Except(stayingIds))
            session.Delete<KeptForm>(id);

        var unsent = new UnsentForm(Guid.NewGuid(), name, fields);
        session.Store(new KeptForm(unsent.Id, memberId, unsent, clock.GetUtcNow().AddDays(Drafts.DaysKept)));
        await session.SaveChangesAsync(cancellation);
    }

    /// <summary>The latest comes first.</summary>
    public async Task<List<UnsentForm>> OfAsync(Guid memberId, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        return await OfAsync(memberId, session, cancellation);
    }

    public async Task ForgetAsync(IEnumerable<UnsentForm> forms, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        foreach (var form in forms)
            session.Delete<KeptForm>(form.Id);

        await session.SaveChangesAsync(cancellation);
    }

    // PostgreSQL's JSON cannot hold a NUL.
    private static string Storable(string? text) => text?.Replace("\0", "", StringComparison.Ordinal) ?? "";

    private async Task<List<UnsentForm>> OfAsync(Guid memberId, IQuerySession session, CancellationToken cancellation)
    {
        var all = await session.Query<KeptForm>().Where(form => form.MemberId == memberId).ToListAsync(cancellation);
        return
        [
            .. all.Where(form => form.ExpiresAt > clock.GetUtcNow())
                .OrderByDescending(form => form.ExpiresAt)
                .Select(kept => kept.Form),
        ];
    }

    private async Task<Dictionary<string, string?[]>> FieldsOfAsync(
        Guid memberId,
        IFormCollection posted,
        CancellationToken cancellation
    )
    {
        var values = posted
            .SelectMany(field => field.Value.Select(value => (Name: field.Key, Value: value ?? "")))
            .ToList();
        foreach (var keeper in fileKeepers)
            values.AddRange(await keeper.KeepAsync(memberId, posted.Files, cancellation));

        var byName = values.GroupBy(field => Storable(field.Name), string? (field) => Storable(field.Value));
        return byName.ToDictionary(field => field.Key, field => field.ToArray());
    }
}
