using System.Diagnostics;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host;

internal static class Telemetry
{
    private const string EndpointKey = "OTEL_EXPORTER_OTLP_ENDPOINT";

    /// <summary>Logs as lines of text or of JSON, and OpenTelemetry once a collector is named.</summary>
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        if (
            builder.Configuration.Setting("Unpopular:Logs", WireName.Parse<LogFormat>, "text or json") == LogFormat.Json
        )
            builder.Logging.AddJsonConsole(console =>
                (console.UseUtcTimestamp, console.TimestampFormat, console.IncludeScopes) = (true, "O", true)
            );
        else
            builder.Logging.AddSimpleConsole(console =>
                (console.SingleLine, console.TimestampFormat) = (true, "yyyy-MM-dd HH:mm:ss ")
            );

        if (builder.Configuration.Url(EndpointKey) is not null)
            Export(builder.Services);
    }

    // Apart, so that a site without a collector never loads these libraries.
    private static void Export(IServiceCollection services) =>
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("unpopular").AddEnvironmentVariableDetector())
            .WithTracing(tracing =>
                tracing
                    .AddAspNetCoreInstrumentation(requests =>
                        requests.Filter = context => !context.Request.Path.StartsWithSegments("/health")
                    )
                    .AddSource("Npgsql", "Wolverine")
                    .SetSampler(new ParentBasedSampler(new NoLoneQueries()))
            )
            .WithMetrics(metrics => metrics.AddAspNetCoreInstrumentation().AddMeter("System.Runtime", "Wolverine:*"))
            .WithLogging(configureBuilder: null, logs => logs.IncludeFormattedMessage = true)
            .UseOtlpExporter();

    private enum LogFormat
    {
        Text,
        Json,
    }

    /// <summary>Wolverine's polling would otherwise be most of all traces.</summary>
    private sealed class NoLoneQueries : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(samplingParameters.Kind != ActivityKind.Client);
    }
}
