using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>This module's copy of a member's name.</summary>
/// <param name="Name">Null once the account is deleted. The record then stays, so that a late event cannot bring the name back.</param>
public sealed record Contributor(Guid Id, string? Name, DateTimeOffset NamedAt);

internal static class Contributors
{
    public static string FormerMember => T("бивш член", "a former member");

    /// <summary>Take it before any lock on a place.</summary>
    public static async Task<Contributor?> LockContributorAsync(
        this IDocumentSession session,
        Guid id,
        CancellationToken cancellation
    )
    {
        await session.LockAsync($"places.member.{id}", cancellation);
        return await session.LoadAsync<Contributor>(id, cancellation);
    }

    /// <summary>Begins a member's write: one at a time for each, with their name on record, and none after their deletion.</summary>
    public static async Task<Refusal?> BeginWriteAsync(
        this IDocumentSession session,
        Member member,
        CancellationToken cancellation
    )
    {
        var known = await session.LockContributorAsync(member.Id, cancellation);
        if (known is null)
            session.Store(new Contributor(member.Id, member.Name, NamedAt: default));
        return known is { Name: null }
            ? Refusal.Unauthorized(T("Профилът вече не съществува.", "The account no longer exists."))
            : null;
    }

    /// <summary>One query for all. The function gives null for no one and for a former member.</summary>
    public static async Task<Func<Guid?, string?>> NamesAsync(
        this IQuerySession session,
        IEnumerable<Guid?> ids,
        CancellationToken cancellation
    )
    {
        Guid[] wanted = [.. ids.OfType<Guid>().Distinct()];
        var names = (
            wanted.Length == 0
                ? []
                : await session.RowsAsync(
                    $"select id, name from places.mt_doc_contributor where id = any({wanted}) and name is not null",
                    row => (row.GetGuid(0), row.GetString(1)),
                    cancellation
                )
        ).ToDictionary();
        return id => id is { } key ? names.GetValueOrDefault(key) : null;
    }
}
