using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Tests.Support;

/// <summary>A local server in place of an outside service.</summary>
internal sealed class StandIn(WebApplication app) : IAsyncDisposable
{
    public string Url { get; } = app.Urls.Single();

    public static async Task<StandIn> StartAsync(Action<WebApplication> routes)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore().AddRouting();
        var app = builder.Build();
        routes(app);
        await app.StartAsync();
        return new(app);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
