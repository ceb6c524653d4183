using Unpopular.SharedKernel.Storage;

namespace Unpopular.Moderation.Alerts;

/// <summary>What the admins have been told. There is only one such document.</summary>
public sealed record AlertState
{
    private const string OnlyId = "admins";

    public string Id { get; init; } = OnlyId;

    public DateTimeOffset MailedAt { get; init; }

    /// <summary>The <see cref="Concern.Mark"/> of each concern that needs no further mail.</summary>
    public IReadOnlyDictionary<string, long> Told { get; init; } = new Dictionary<string, long>();

    /// <summary>The last failure of a backup that counts as news.</summary>
    public DateTimeOffset? BackupFailedAt { get; init; }

    /// <summary>The lock also keeps two servers from sending the same mail.</summary>
    internal static async Task<AlertState> LockAsync(IDocumentSession session, CancellationToken cancellation)
    {
        await session.LockAsync("moderation.alerts", cancellation);
        return await session.LoadAsync<AlertState>(OnlyId, cancellation) ?? new AlertState();
    }

    internal bool IsNews(Concern concern) => concern.Mark > Told.GetValueOrDefault(concern.Name);
}
