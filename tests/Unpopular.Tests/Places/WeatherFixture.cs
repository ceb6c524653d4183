using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;

namespace Unpopular.Tests.Places;

/// <summary>A site whose first two places share an area, and whose third lies far away.</summary>
public abstract class WeatherFixture : Fixture
{
    /// <summary>The parameters of each request that the provider got.</summary>
    internal ConcurrentQueue<string> Asked { get; } = new();

    private protected async Task StartAsync(string providerName, Action<WebApplication> routes)
    {
        var provider = await OwnAsync(StandIn.StartAsync(routes));
        var dump = Dump.Of(
            new OldPlace(1, "Връх", "42.56,23.28"),
            new OldPlace(2, "Съсед", "42.55,23.29"),
            new OldPlace(3, "Далеч", "43.2,27.9")
        );
        var options = new SiteOptions
        {
            Settings =
            {
                ["Unpopular:Weather:Provider"] = providerName,
                ["Unpopular:Weather:Key"] = "the-key",
                ["Unpopular:Weather:Url"] = provider.Url,
                ["Logging:LogLevel:Unpopular"] = "None",
            },
        };
        Site = await OwnAsync(Sites.WithAsync(dump, options));
    }
}
