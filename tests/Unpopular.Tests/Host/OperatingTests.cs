using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Host;

public sealed class OperatingTests
{
    [Fact]
    public async Task Doctor_passes_a_sound_site_and_gives_advice_for_each_fault()
    {
        await using var site = await Installation.CreateAsync();
        await using var outside = await StandIn.StartAsync(app => app.MapGet("/health/live", () => "Healthy"));
        string[] doctor = ["doctor", "--data", site.Data.Path];
        site.Environment["Unpopular__PublicUrl"] = outside.Url;
        var report = await RunningProgram.SucceedsAsync(doctor, site.Environment);
        Assert.Equal(
            ["Data folder", "Database", "Mail", "Photos", "Public URL", "Weather"],
            Regex.Matches(report, "^ok +([^:]+)", RegexOptions.Multiline).Select(line => line.Groups[1].Value).Order()
        );

        await site.Mailbox.GoDownAsync();
        await using var sick = new RunningProgram(
            ["doctor", "--data", Path.Combine(site.Data.Write("file", ""), "data")],
            new(site.Environment)
            {
                ["DATABASE_URL"] = $"postgres://someone:secret-word@127.0.0.1:{site.Mailbox.Port}/places",
                ["Unpopular__PublicUrl"] = $"http://127.0.0.1:{site.Mailbox.Port}",
                ["Unpopular__Weather__Provider"] = "open-meteo",
                ["Unpopular__Weather__Url"] = outside.Url,
                ["Unpopular__OpenId__Authority"] = outside.Url,
                ["Unpopular__OpenId__ClientId"] = "unpopular",
            }
        );
        Assert.Equal(1, await sick.ExitAsync());
        Assert.Equal(7, Regex.Count(sick.Output, @"^FAULT  [\w ]+: \S.+\n {7}\S.+", RegexOptions.Multiline));
        Assert.DoesNotContain("secret-word", sick.Output);
    }

    [Fact]
    public async Task Logs_are_JSON_on_request_and_a_collector_gets_traces_metrics_and_logs_without_secrets()
    {
        var received = new ConcurrentDictionary<string, string>();
        await using var collector = await StandIn.StartAsync(app =>
            app.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            {
                var body = await new StreamReader(request.Body).ReadToEndAsync();
                received.AddOrUpdate(signal, body, (_, earlier) => earlier + body);
            })
        );
        await using var site = await Installation.CreateAsync();
        (
            site.Environment["Unpopular__Logs"],
            site.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"],
            site.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"]
        ) = ("json", collector.Url, "http/protobuf");
        await using var server = site.Serve();
        var visitor = await server.VisitAsync();
        await visitor.JsonAsync("/api/v1/places");
        await visitor.GetAsync("/account/reset-password?token=secret-word");
        Assert.Equal(0, await server.SignalAsync("TERM"));

        var lines = server
            .Output.Split('\n')
            .Where(line => !line.StartsWith("There is no admin", StringComparison.Ordinal))
            .Select(line => JsonNode.Parse(line)!);
        Assert.Contains(lines, line =>
            (string?)line["LogLevel"] == "Information" && new Uri((string)line["State"]!["Url"]!) == server.Address
        );
        Assert.Contains("/api/v1/places", received["traces"]);
        Assert.Contains("places.facets", received["traces"]);
        Assert.Contains("http.server.request.duration", received["metrics"]);
        Assert.Contains("Now listening on", received["logs"]);
        Assert.All(received.Values, sent => Assert.DoesNotMatch("secret-word|set-up\\?token", sent));
    }
}
