using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Web;

/// <summary>Gives each caller three buckets of tokens: for reads, writes, and attempts with a password.</summary>
internal static class RateLimits
{
    private const int Ipv6NetworkBytes = 8;

    private static readonly Limit Attempts = new(
        PerSecond: 2,
        Burst: 2,
        Words: new("2 опита с парола в секунда", "2 attempts with a password a second")
    );

    private static readonly Limit Writes = new(
        PerSecond: 5,
        Burst: 20,
        Words: new("5 промени в секунда", "5 writes a second")
    );

    private static readonly Limit Reads = new(
        PerSecond: 10,
        Burst: 600,
        Words: new("600 заявки в минута", "600 requests a minute")
    );

    public static void AddRateLimits(this IServiceCollection services, IConfiguration configuration)
    {
        var isEnabled = configuration.Switch("Unpopular:RateLimits:Enabled") ?? true;
        services.AddRateLimiter(options =>
        {
            options.OnRejected = (rejected, _) => Refuse(rejected);
            if (isEnabled)
                options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, Bucket>(BucketOf);
        });
    }

    private static ValueTask Refuse(OnRejectedContext rejected)
    {
        var limit = LimitOf(rejected.HttpContext).Words;
        var message = T(
            $"Позволени са до {limit}. Опитайте пак след малко.",
            $"The limit is {limit}. Try again in a moment."
        );

        Refusal.TooSoon(message, wait: TimeSpan.FromSeconds(1)).ApplyTo(rejected.HttpContext);
        return ValueTask.CompletedTask;
    }

    private static RateLimitPartition<Bucket> BucketOf(HttpContext context)
    {
        var limit = LimitOf(context);
        var bucket = new Bucket(limit, CallerOf(context, limit));
        return RateLimitPartition.GetTokenBucketLimiter(bucket, OptionsOf);
    }

    private static TokenBucketRateLimiterOptions OptionsOf(Bucket bucket) =>
        new()
        {
            TokenLimit = bucket.Limit.Burst,
            TokensPerPeriod = 1,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1) / bucket.Limit.PerSecond,
        };

    private static Limit LimitOf(HttpContext context)
    {
        var method = context.Request.Method;
        if (HttpMethods.IsGet(method) || HttpMethods.IsHead(method))
            return Reads;

        var route = context.GetEndpoint()?.Metadata;
        if (route?.GetMetadata<OnlyReadsAttribute>() is not null)
            return Reads;
        if (route?.GetMetadata<CredentialAttemptAttribute>() is not null)
            return Attempts;

        return Writes;
    }

    /// <summary>A member's writes are counted by their id, and everything else by the network it comes from.</summary>
    private static object CallerOf(HttpContext context, Limit limit)
    {
        var member = Member.Of(context.User);
        if (member is not null && limit == Writes)
            return member.Id;

        return NetworkOf(context.Connection.RemoteIpAddress ?? IPAddress.None);
    }

    private static IPAddress NetworkOf(IPAddress address)
    {
        if (address.IsIPv4MappedToIPv6)
            return address.MapToIPv4();
        if (address.AddressFamily != AddressFamily.InterNetworkV6)
            return address;

        // Every IPv6 customer has a whole /64 to pick from, so only the first half of an address tells who calls.
        var bytes = address.GetAddressBytes();
        bytes.AsSpan(Ipv6NetworkBytes).Clear();
        return new IPAddress(bytes);
    }

    private sealed record Limit(int PerSecond, int Burst, Phrase Words);

    private readonly record struct Bucket(Limit Limit, object Caller);
}
