using Marten;
using Marten.Services;
using Microsoft.Extensions.Caching.Memory;

namespace Unpopular.SharedKernel.Storage;

/// <summary>Counts this process's commits. A cache with that number in its keys never outlives a change made here.</summary>
public sealed class ChangeCounter : DocumentSessionListenerBase
{
    private long _count;

    public long Count => Interlocked.Read(ref _count);

    public override Task AfterCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token)
    {
        // Counted views store no document, and may show a moment late.
        if (commit.Updated.Any() || commit.Inserted.Any() || commit.Deleted.Any())
            Interlocked.Increment(ref _count);
        return Task.CompletedTask;
    }
}

/// <summary>Shares public answers between requests for a moment, which bounds how late another process's change shows.</summary>
public sealed class RecentAnswers(ChangeCounter changes, IHttpContextAccessor requests) : IDisposable
{
    /// <summary>A page that is kept may be made of answers that were kept, so twice this must stay under five seconds.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(2);

    /// <summary>Set for a few seconds after a write, so that its author sees it at once on any node.</summary>
    public const string WroteCookie = "wrote";

    private readonly MemoryCache _answers = new(
        new MemoryCacheOptions { SizeLimit = 64, ExpirationScanFrequency = Lifetime }
    );

    /// <summary>False for someone who may have just written, and outside a request.</summary>
    public bool AreAllowed =>
        requests.HttpContext?.Request is { } request
        && request.Headers.Authorization.Count == 0
        && !request.Cookies.ContainsKey(WroteCookie);

    public async ValueTask<TValue> GetAsync<TValue>(string key, Func<Task<TValue>> load)
    {
        if (!AreAllowed)
            return await load();
        var (count, askedAt) = (changes.Count, DateTimeOffset.UtcNow);
        if (_answers.TryGetValue(key, out (long Count, TValue Value) kept) && kept.Count == count)
            return kept.Value;

        var value = await load();
        _answers.Set(
            key,
            (count, value),
            new MemoryCacheEntryOptions { Size = 1, AbsoluteExpiration = askedAt + Lifetime }
        );
        return value;
    }

    public void Dispose() => _answers.Dispose();
}
