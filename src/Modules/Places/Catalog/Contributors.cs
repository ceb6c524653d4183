using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Reads members' names, and makes each member's writes take turns.</summary>
internal static class Contributors
{
    public static string FormerMember => T("бивш член", "a former member");

    /// <summary>Take this lock before any lock on a place, or two transactions can deadlock.</summary>
    public static async Task<Contributor?> LockContributorAsync(
        this IDocumentSession session,
        Guid id,
        CancellationToken cancellation
    )
    {
        await session.LockAsync($"places.member.{id}", cancellation);
        return await session.LoadAsync<Contributor>(id, cancellation);
    }

    /// <summary>
    /// Begins a member's write. It waits for their other writes, puts their name on record, and refuses a member whose
    /// account has been deleted.
    /// </summary>
    public static async Task<Refusal?> BeginWriteAsync(
        this IDocumentSession session,
        Member member,
        CancellationToken cancellation
    )
    {
        var known = await session.LockContributorAsync(member.Id, cancellation);
        if (known is { Name: null })
            return Refusal.Unauthorized(T("Профилът вече не съществува.", "The account no longer exists."));

        if (known is null)
            session.Store(new Contributor(member.Id, member.Name, NamedAt: default));
        return null;
    }

    /// <summary>Gives null for no one, and for a former member.</summary>
    public static async Task<string?> NameOfAsync(this IQuerySession session, Guid? id, CancellationToken cancellation)
    {
        var nameOf = await session.NamesAsync([id], cancellation);
        return nameOf(id);
    }

    /// <summary>Reads all the names at once. The function gives null for no one, and for a former member.</summary>
    public static async Task<Func<Guid?, string?>> NamesAsync(
        this IQuerySession session,
        IEnumerable<Guid?> ids,
        CancellationToken cancellation
    )
    {
        Guid[] wanted = [.. ids.OfType<Guid>().Distinct()];
        if (wanted.Length == 0)
            return _ => null;

        var rows = await session.RowsAsync(
            $"select id, name from places.mt_doc_contributor where id = any({wanted}) and name is not null",
            row => KeyValuePair.Create(row.GetGuid(0), row.GetString(1)),
            cancellation
        );
        var names = rows.ToDictionary();
        return id => id is null ? null : names.GetValueOrDefault(id.Value);
    }
}
