using System.Text;
using System.Text.RegularExpressions;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>
/// Counts a place once for each visitor and day. The counts are written together every few seconds, so that no request
/// for a page has to write.
/// </summary>
internal sealed partial class ViewCounter(
    IServiceScopeFactory scopes,
    SiteSettings site,
    TimeProvider clock,
    ILogger<ViewCounter> logger
) : PeriodicWork(TimeSpan.FromSeconds(5), logger)
{
    private readonly Lock _lock = new();
    private DailyVisits? _visits;
    private Dictionary<long, int> _unwritten = [];

    public void Count(long placeId, Caller caller)
    {
        var request = caller.Request.Request;
        var browser = request.Headers.UserAgent.ToString();
        if (!HttpMethods.IsGet(request.Method) || RobotUserAgent().IsMatch(browser))
            return;

        var visitor = caller.Member?.Id.ToString() ?? $"{caller.Address} {browser}";
        var visit = Encoding.UTF8.GetBytes($"{placeId} {visitor}");
        var today = site.DayOf(clock.GetUtcNow());
        lock (_lock)
        {
            if (_visits?.Day != today)
                _visits = new DailyVisits(today);
            if (_visits.TryAdd(visit))
                AddUnwritten(placeId, views: 1);
        }
    }

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        var counts = TakeUnwritten();
        if (counts.Count == 0)
            return;

        try
        {
            await WriteAsync(counts, cancellation);
        }
        catch
        {
            // The next run tries them again.
            PutBack(counts);
            throw;
        }
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);

        // The views of the last few seconds would otherwise be lost.
        await TryRunOnceAsync(cancellationToken);
    }

    [GeneratedRegex(
        @"bot[/;)\s]|crawl|spider|externalhit|preview",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RobotUserAgent();

    private async Task WriteAsync(Dictionary<long, int> counts, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var writer = scope.ServiceProvider.GetRequiredService<PlaceWriter>();
        await writer.AddViewsAsync(counts, cancellation);
        await session.SaveChangesAsync(cancellation);
    }

    private Dictionary<long, int> TakeUnwritten()
    {
        lock (_lock)
        {
            var counts = _unwritten;
            _unwritten = [];
            return counts;
        }
    }

    private void PutBack(Dictionary<long, int> counts)
    {
        lock (_lock)
        {
            foreach (var (placeId, views) in counts)
                AddUnwritten(placeId, views);
        }
    }

    private void AddUnwritten(long placeId, int views) =>
        _unwritten[placeId] = _unwritten.GetValueOrDefault(placeId) + views;
}
