using System.Diagnostics;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host;

internal static class Telemetry
{
    private const string CollectorKey = "OTEL_EXPORTER_OTLP_ENDPOINT";

    private enum LogFormat
    {
        Text,
        Json,
    }

    /// <summary>Logs as lines of text or of JSON, and adds OpenTelemetry once a collector is named.</summary>
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var format = builder.Configuration.Setting("Unpopular:Logs", WireName.Parse<LogFormat>, "text or json");
        if (format == LogFormat.Json)
            LogAsJson(builder.Logging);
        else
            LogAsText(builder.Logging);

        if (builder.Configuration.Url(CollectorKey) is not null)
            ExportToCollector(builder.Services);
    }

    private static void LogAsJson(ILoggingBuilder logging) =>
        logging.AddJsonConsole(console =>
        {
            console.UseUtcTimestamp = true;
            console.TimestampFormat = "O";
            console.IncludeScopes = true;
        });

    private static void LogAsText(ILoggingBuilder logging) =>
        logging.AddSimpleConsole(console =>
        {
            console.SingleLine = true;
            console.TimestampFormat = "yyyy-MM-dd HH:mm:ss ";
        });

    // This is a method of its own, so that a site without a collector never loads OpenTelemetry's libraries.
    private static void ExportToCollector(IServiceCollection services) =>
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("unpopular").AddEnvironmentVariableDetector())
            .WithTracing(ConfigureTracing)
            .WithMetrics(metrics => metrics.AddAspNetCoreInstrumentation().AddMeter("System.Runtime", "Wolverine:*"))
            .WithLogging(configureBuilder: null, logs => logs.IncludeFormattedMessage = true)
            .UseOtlpExporter();

    private static void ConfigureTracing(TracerProviderBuilder tracing) =>
        tracing
            .AddAspNetCoreInstrumentation(requests => requests.Filter = IsWorthTracing)
            .AddSource("Npgsql", "Wolverine")
            .SetSampler(new ParentBasedSampler(new NoLoneQueries()));

    private static bool IsWorthTracing(HttpContext context) => !context.Request.Path.StartsWithSegments("/health");

    /// <summary>
    /// Drops a query that belongs to no request or message. Wolverine's polling would otherwise be most of all traces.
    /// </summary>
    private sealed class NoLoneQueries : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(isSampled: samplingParameters.Kind != ActivityKind.Client);
    }
}
