using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Host;

public sealed class TelemetryTests(TelemetryTests.ObservedRun run) : IClassFixture<TelemetryTests.ObservedRun>
{
    [Fact]
    public void Logs_are_JSON_on_request()
    {
        // The link for the first admin is printed, and not logged.
        var logLines = run
            .Output.Split('\n')
            .Where(line => !line.StartsWith("There is no admin", StringComparison.Ordinal));

        var entries = logLines.Select(line => JsonNode.Parse(line)!);

        Assert.Contains(entries, NamesTheAddress);
    }

    [Theory]
    [InlineData("traces", "/api/v1/places")]
    [InlineData("traces", "places.facets")]
    [InlineData("metrics", "http.server.request.duration")]
    [InlineData("logs", "Now listening on")]
    public void A_collector_gets_each_signal(string signal, string expected) =>
        Assert.Contains(expected, run.Collected[signal]);

    [Fact]
    public void A_collector_gets_no_secret() =>
        Assert.All(run.Collected.Values, sent => Assert.DoesNotMatch(@"secret-word|set-up\?token", sent));

    private bool NamesTheAddress(JsonNode entry) =>
        (string?)entry["LogLevel"] == "Information" && new Uri((string)entry["State"]!["Url"]!) == run.Address;

    /// <summary>What a server printed and sent to its collector, from its start over two requests to its end.</summary>
    public sealed class ObservedRun : IAsyncLifetime
    {
        internal ConcurrentDictionary<string, string> Collected { get; } = new();

        internal string Output { get; private set; } = "";

        internal Uri? Address { get; private set; }

        public async ValueTask InitializeAsync()
        {
            await using var collector = await StandIn.StartAsync(app => app.MapPost("/v1/{signal}", CollectAsync));
            await using var site = await Installation.CreateAsync();
            site.Environment["Unpopular__Logs"] = "json";
            site.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Url;
            site.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";

            await using var server = site.Serve();
            var visitor = await server.VisitAsync();
            await visitor.JsonAsync("/api/v1/places");
            await visitor.GetAsync("/account/reset-password?token=secret-word").ExpectAsync(HttpStatusCode.BadRequest);

            // A server sends what it has gathered when it stops.
            Assert.Equal(0, await server.SignalAsync("TERM"));
            Output = server.Output;
            Address = server.Address;
        }

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;

        private async Task CollectAsync(string signal, HttpRequest request)
        {
            using var reader = new StreamReader(request.Body);
            var body = await reader.ReadToEndAsync();
            Collected.AddOrUpdate(signal, body, (_, earlier) => earlier + body);
        }
    }
}
