using System.Net.Sockets;
using System.Text;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Tests.Faults;

/// <summary>On a weak signal clients hang up all the time, and the log must stay worth reading.</summary>
public sealed class HangUpTests(HangUpTests.WatchedSite watched) : IClassFixture<HangUpTests.WatchedSite>
{
    private TestSite Site => watched.Site;

    [Theory]
    [InlineData("/places/{id}/x")]
    [InlineData("/api/v1/places/{id}")]
    [InlineData("/api/v1/places/{id}/comments")]
    [InlineData("/api/v1/totals")]
    [InlineData("/export?format=csv")]
    public async Task Hanging_up_while_the_database_works_is_no_error(string path)
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        await Site.SettleAsync();
        await using var holder = Site.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        await holder.BeginTransactionAsync(CancellationToken.None);
        await holder.ColumnAsync<int>($"lock table places.mt_doc_place, places.listing", CancellationToken.None);

        var complaints = await HangUpAsync($"GET {path.Replace("{id}", $"{place.Id}")}", "\r\n", isRude: false, () =>
            Site.WaitUntilBlockedByAsync(holder)
        );

        Assert.True(complaints.Length == 0, complaints);
    }

    [Theory]
    [InlineData("/api/v1/places", "application/json", true)]
    [InlineData("/api/v1/places", "application/json", false)]
    [InlineData("/api/v1/features", "application/json", true)]
    [InlineData("/api/v1/features", "application/json", false)]
    [InlineData("/api/v1/imports", "multipart/form-data; boundary=b", true)]
    [InlineData("/api/v1/imports", "multipart/form-data; boundary=b", false)]
    [InlineData("/account/sign-in", "multipart/form-data; boundary=b", true)]
    [InlineData("/account/sign-in", "multipart/form-data; boundary=b", false)]
    public async Task Hanging_up_halfway_through_a_body_is_no_error(string path, string mediaType, bool isRude)
    {
        var member = await Site.NewMemberAsync();
        var token = member.Api.Headers["Authorization"];
        var headers = $"Authorization: {token}\r\nContent-Type: {mediaType}\r\nContent-Length: 9000\r\n";

        var complaints = await HangUpAsync($"POST {path}", $"{headers}\r\n ", isRude, () => Task.Delay(200));

        Assert.True(complaints.Length == 0, complaints);
    }

    /// <summary>Gives what the site logged until it was done with the request.</summary>
    /// <param name="isRude">The connection is then reset, and not closed.</param>
    private async Task<string> HangUpAsync(string request, string rest, bool isRude, Func<Task> wait)
    {
        var earlier = watched.Log.Complaints.Count;
        var ended = watched.Requests.Ended;

        using (var socket = new Socket(SocketType.Stream, ProtocolType.Tcp))
        {
            await socket.ConnectAsync(IPAddress.Loopback, Site.Address.Port);
            await socket.SendAsync(
                Encoding.ASCII.GetBytes($"{request} HTTP/1.1\r\nHost: localhost\r\nX-Hangs-Up: yes\r\n{rest}")
            );
            await wait();
            socket.LingerState = new LingerOption(enable: isRude, seconds: 0);
        }

        await TestRun.Eventually(() => watched.Requests.Ended > ended, "the request to end");
        return string.Join('\n', watched.Log.Complaints.Skip(earlier));
    }

    public sealed class WatchedSite : Fixture
    {
        internal LogCollector Log { get; } = new();

        internal RequestCounter Requests { get; } = new();

        public override async ValueTask InitializeAsync()
        {
            var options = new SiteOptions
            {
                Listens = true,
                Services = services =>
                    services.AddSingleton<ILoggerProvider>(Log).AddSingleton<IStartupFilter>(Requests),
            };
            Site = await OwnAsync(TestSite.StartAsync(options));
        }
    }

    internal sealed class RequestCounter : IStartupFilter
    {
        private int _ended;

        public int Ended => _ended;

        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app => next(app.Use(CountAsync));

        private Task CountAsync(HttpContext context, RequestDelegate next)
        {
            if (context.Request.Headers.ContainsKey("X-Hangs-Up"))
                context.Response.OnCompleted(() => Task.FromResult(Interlocked.Increment(ref _ended)));

            return next(context);
        }
    }
}
