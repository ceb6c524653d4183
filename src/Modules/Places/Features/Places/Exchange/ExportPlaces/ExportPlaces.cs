using FastEndpoints;
using Marten;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.ExportPlaces;

internal sealed class ExportPlacesHandler(
    IQuerySession session,
    FilterReader filters,
    PlaceScanner scanner,
    PublicAddress address
)
{
    /// <summary>For our own pages, which have a cookie and no token, and may show a private collection.</summary>
    public static void Map(IEndpointRouteBuilder routes) =>
        routes.MapRead(
            PagePaths.Export,
            async (HttpRequest request, ExportPlacesHandler handler, CancellationToken cancellation) =>
            {
                var file = await handler.HandleAsync(new(request.Query), cancellation);
                file.Refusal?.ApplyTo(request.HttpContext);
                return file.Value ?? (IResult)TypedResults.Empty;
            }
        );

    public async Task<Result<StreamedText>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var format = query.Choice<ExportFormat>("format") ?? ExportFormat.Geojson;
        return await (await filters.ReadAsync(query, cancellation)).MapAsync(filter =>
            WriteAsync(filter, format, cancellation)
        );
    }

    public async Task<StreamedText> WriteAsync(PlaceFilter filter, ExportFormat format, CancellationToken cancellation)
    {
        var scan = await PlaceScan.OfAsync(filter, session, cancellation);
        return new PlaceFormats(address).Write(format, "Unpopular", onlyShapes =>
            scanner.ReadAsync(onlyShapes ? scan.OnlyWithShapes() : scan, cancellation)
        );
    }
}

/// <summary>The way in for the command line.</summary>
public sealed class PlaceExporter(IServiceProvider services)
{
    public async Task WriteAllAsync(ExportFormat format, Stream output, CancellationToken cancellation) =>
        await (
            await services.GetRequiredService<ExportPlacesHandler>().WriteAsync(new(), format, cancellation)
        ).WriteAsync(output, cancellation);
}

internal sealed class ExportPlacesEndpoint(ExportPlacesHandler handler)
    : ApiEndpoint<StreamedText>(
        new(
            Http.GET,
            "/places/export",
            OpenTo.Anyone,
            new(
                new(
                    "Дава всички места, които отговарят на филтрите, като файл.",
                    "Gives all places that match the filters, as a file."
                ),
                [
                    new("format", new("По подразбиране geojson.", "By default geojson."))
                    {
                        Choices = WireName.All<ExportFormat>(),
                    },
                    .. FilterParameters.All,
                ]
            )
        )
        {
            Gives = [GeoJson.MediaType, "application/gpx+xml", "application/vnd.google-earth.kml+xml", "text/csv"],
        }
    )
{
    protected override Task<Result<StreamedText>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
