using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>
/// Counts a place once for each visitor and day. Visitors are told apart by a keyed hash that lives only in memory,
/// under a key that is thrown away each day. The counts are written together every few seconds.
/// </summary>
internal sealed partial class ViewCounter(
    IServiceScopeFactory scopes,
    SiteSettings site,
    TimeProvider clock,
    ILogger<ViewCounter> logger
) : PeriodicWork(TimeSpan.FromSeconds(5), logger)
{
    // About 20 MB. Past it nothing more is counted that day.
    private const int MostRemembered = 1_000_000;

    private readonly Lock _lock = new();
    private (DateOnly Day, byte[] Key, HashSet<long> Seen) _today = (default, [], []);
    private Dictionary<long, int> _unwritten = [];

    public void Count(long placeId, Caller caller)
    {
        var request = caller.Request.Request;
        if (!HttpMethods.IsGet(request.Method) || Robot().IsMatch(request.Headers.UserAgent.ToString()))
            return;
        var visit = Encoding.UTF8.GetBytes(
            $"{placeId} {caller.Member?.Id.ToString() ?? $"{caller.Address} {request.Headers.UserAgent}"}"
        );
        var day = site.DayOf(clock.GetUtcNow());
        lock (_lock)
        {
            if (_today.Day != day)
                _today = (day, RandomNumberGenerator.GetBytes(32), []);
            if (
                _today.Seen.Count < MostRemembered
                && _today.Seen.Add(BitConverter.ToInt64(HMACSHA256.HashData(_today.Key, visit)))
            )
                Add(placeId, 1);
        }
    }

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        Dictionary<long, int> counts;
        lock (_lock)
            (counts, _unwritten) = (_unwritten, []);
        if (counts.Count == 0)
            return;
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
            var writer = scope.ServiceProvider.GetRequiredService<PlaceWriter>();
            await writer.AddViewsAsync(counts, cancellation);
            await session.SaveChangesAsync(cancellation);
        }
        catch
        {
            lock (_lock)
            {
                foreach (var (placeId, views) in counts)
                    Add(placeId, views);
            }

            throw;
        }
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await TryRunOnceAsync(cancellationToken);
    }

    private void Add(long placeId, int views) => _unwritten[placeId] = _unwritten.GetValueOrDefault(placeId) + views;

    [GeneratedRegex(
        @"bot[/;)\s]|crawl|spider|externalhit|preview",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Robot();
}
