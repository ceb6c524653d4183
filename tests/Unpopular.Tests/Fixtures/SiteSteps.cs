using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Unpopular.Accounts.Identity;
using Unpopular.Community.Comments;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Catalog;
using Unpopular.SharedKernel;
using Wolverine;
using Wolverine.Tracking;

namespace Unpopular.Tests.Fixtures;

/// <summary>What tests do to a site from behind, where no request reaches.</summary>
internal static class SiteSteps
{
    /// <summary>Runs background work now, instead of waiting for its turn.</summary>
    public static async Task RunNowAsync<TWork>(this TestSite site)
        where TWork : PeriodicWork
    {
        var work = site.Services.GetServices<IHostedService>().OfType<TWork>().Single();
        await work.RunOnceAsync(CancellationToken.None);
        await site.SettleAsync();
    }

    /// <summary>Runs a step, and gives every message that the site sent or handled meanwhile.</summary>
    public static async Task<List<object>> MessagesDuringAsync(this TestSite site, Func<Task> step)
    {
        Func<IMessageContext, Task> trackedStep = _ => step();
        var tracked = await site.Alba.TrackActivity().Timeout(TimeSpan.FromMinutes(1)).ExecuteAndWaitAsync(trackedStep);
        return [.. tracked.AllRecordsInOrder().Select(record => record.Message)];
    }

    /// <summary>Publishes a message as a module would, and waits until it is handled.</summary>
    public static Task DeliverAsync(this TestSite site, object message) =>
        site.InScopeAsync(
            async (IMessageBus bus) =>
            {
                await bus.PublishAsync(message);
                return true;
            }
        );

    /// <param name="rows">A table's name, and any <c>where</c> clause.</param>
    public static async Task<long> CountRowsAsync(this TestSite site, string rows)
    {
        var counts = await site.SqlAsync<long>($"select count(*) from {rows}");
        return counts.Single();
    }

    public static Task<List<string>> TablesAsync(this TestSite site, string schema) =>
        site.SqlAsync<string>($"select tablename::text from pg_tables where schemaname = '{schema}'");

    public static string[] StoredFiles(this TestSite site, string pattern = "*") =>
        Directory.GetFiles(site.Data.Path, pattern, SearchOption.AllDirectories);

    /// <summary>Puts the clock past the bin's term, and lets all modules erase what is due.</summary>
    public static Task EmptyBinAsync(this TestSite site)
    {
        site.Clock.Advance(TimeSpan.FromDays(Deletion.DaysInBin) + TimeSpan.FromMinutes(1));
        return site.SweepBinAsync();
    }

    public static async Task SweepBinAsync(this TestSite site)
    {
        await site.RunNowAsync<PlaceBinSweeper>();
        await site.RunNowAsync<CommentBinSweeper>();
        await site.RunNowAsync<AvatarBinSweeper>();
    }
}
