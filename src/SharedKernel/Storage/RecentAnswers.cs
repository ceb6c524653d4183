using Microsoft.Extensions.Caching.Memory;

namespace Unpopular.SharedKernel.Storage;

/// <summary>
/// Shares public answers between requests for a moment. This process's changes show at once, and another's when the
/// moment is over.
/// </summary>
public sealed class RecentAnswers(ChangeCounter changes, IHttpContextAccessor requests) : IDisposable
{
    /// <summary>This cookie is set for a few seconds after a write, so that its author bypasses the caches.</summary>
    public const string WroteCookie = "wrote";

    private const int MostAnswers = 64;

    /// <summary>
    /// A change must show everywhere within five seconds. A cached page may be made of cached answers, so twice this
    /// must stay under that.
    /// </summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(2);

    private readonly MemoryCache _answers = new(
        new MemoryCacheOptions { SizeLimit = MostAnswers, ExpirationScanFrequency = Lifetime }
    );

    /// <summary>Is false for someone who may have just written, and outside a request.</summary>
    public bool AreAllowed
    {
        get
        {
            if (requests.HttpContext?.Request is not { } request)
                return false;

            var hasToken = request.Headers.Authorization.Count > 0;
            return !hasToken && !request.Cookies.ContainsKey(WroteCookie);
        }
    }

    public async ValueTask<TValue> GetAsync<TValue>(string key, Func<Task<TValue>> load)
    {
        if (!AreAllowed)
            return await load();

        // Both are read before loading, so that a slow answer is not taken for newer than it is.
        var commits = changes.Count;
        var expiresAt = DateTimeOffset.UtcNow + Lifetime;
        if (_answers.TryGetValue(key, out Kept<TValue> kept) && kept.Commits == commits)
            return kept.Value;

        var value = await load();
        var entry = new MemoryCacheEntryOptions { Size = 1, AbsoluteExpiration = expiresAt };
        _answers.Set(key, new Kept<TValue>(commits, value), entry);
        return value;
    }

    public void Dispose() => _answers.Dispose();

    private readonly record struct Kept<TValue>(long Commits, TValue Value);
}
