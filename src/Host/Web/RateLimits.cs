using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Web;

internal static class RateLimits
{
    private static readonly Limit Attempts = new(
        PerSecond: 2,
        Burst: 2,
        new("2 опита с парола в секунда", "2 attempts with a password a second")
    );
    private static readonly Limit Writes = new(
        PerSecond: 5,
        Burst: 20,
        new("5 промени в секунда", "5 writes a second")
    );
    private static readonly Limit Reads = new(
        PerSecond: 10,
        Burst: 600,
        new("600 заявки в минута", "600 requests a minute")
    );

    public static void AddRateLimits(this IServiceCollection services, IConfiguration configuration)
    {
        var isEnabled = configuration.Switch("Unpopular:RateLimits:Enabled") ?? true;
        services.AddRateLimiter(options =>
        {
            if (isEnabled)
                options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, (Limit, object)>(BucketOf);
            options.OnRejected = (rejected, _) =>
            {
                var words = LimitOf(rejected.HttpContext).Words;
                Refusal
                    .TooSoon(
                        T(
                            $"Позволени са до {words}. Опитайте пак след малко.",
                            $"The limit is {words}. Try again in a moment."
                        ),
                        TimeSpan.FromSeconds(1)
                    )
                    .ApplyTo(rejected.HttpContext);
                return ValueTask.CompletedTask;
            };
        });
    }

    private static Limit LimitOf(HttpContext context) =>
        HttpMethods.IsGet(context.Request.Method)
        || HttpMethods.IsHead(context.Request.Method)
        || context.GetEndpoint()?.Metadata.GetMetadata<OnlyReadsAttribute>() is not null
            ? Reads
        : context.GetEndpoint()?.Metadata.GetMetadata<CredentialAttemptAttribute>() is null ? Writes
        : Attempts;

    private static RateLimitPartition<(Limit, object)> BucketOf(HttpContext context)
    {
        var limit = LimitOf(context);
        object who =
            limit == Writes && Member.Of(context.User) is { } member
                ? member.Id
                : NetworkOf(context.Connection.RemoteIpAddress ?? IPAddress.None);
        return RateLimitPartition.GetTokenBucketLimiter((limit, who), _ => new()
            {
                TokenLimit = limit.Burst,
                TokensPerPeriod = 1,
                ReplenishmentPeriod = TimeSpan.FromSeconds(1) / limit.PerSecond,
            });
    }

    // Every IPv6 customer has a whole /64 to pick addresses from.
    private static IPAddress NetworkOf(IPAddress address) =>
        address.IsIPv4MappedToIPv6 ? address.MapToIPv4()
        : address.AddressFamily == AddressFamily.InterNetworkV6
            ? new([.. address.GetAddressBytes()[..8], .. new byte[8]])
        : address;

    private sealed record Limit(int PerSecond, int Burst, Phrase Words);
}
