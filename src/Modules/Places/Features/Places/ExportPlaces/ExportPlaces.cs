using FastEndpoints;
using Marten;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Contracts;
using Unpopular.Places.FilterPlaces;
using Unpopular.Places.StoreFeatures;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ExportPlaces;

public enum ExportFormat
{
    Geojson,
    Gpx,
    Kml,
    Csv,
}

/// <summary>Writes places in a format that our import reads back.</summary>
internal sealed class PlaceFormats(PublicAddress address)
{
    /// <param name="read">Gives the places. With true it need give only those that have a shape.</param>
    public StreamedText Write(ExportFormat format, string title, Func<bool, IAsyncEnumerable<AuthoredPlace>> read)
    {
        var text = format switch
        {
            ExportFormat.Gpx => new StreamedText(
                "application/gpx+xml",
                GpxText.Write(title, read(false), read(true), address)
            ),
            ExportFormat.Kml => new("application/vnd.google-earth.kml+xml", KmlText.Write(title, read(false), address)),
            ExportFormat.Csv => new("text/csv; charset=utf-8", CsvText.Write(read(false), address)),
            _ => new(GeoJson.MediaType, FeatureText.Collection(read(false).Select(new FeatureText(address).OnSite))),
        };
        return text with { FileName = $"{PlacePath.Slug(title)}.{format.ToWireName()}" };
    }

    /// <summary>For places that are few, and at hand.</summary>
    public async Task<MapFile> WriteAsync(
        MapFormat format,
        string title,
        IReadOnlyList<Place> places,
        CancellationToken cancellation
    )
    {
        var text = Write(format == MapFormat.Gpx ? ExportFormat.Gpx : ExportFormat.Kml, title, _ =>
            places.Select(place => new AuthoredPlace(place, null)).ToAsyncEnumerable()
        );
        using var file = new MemoryStream();
        await text.WriteAsync(file, cancellation);
        return new(file.ToArray(), text.MediaType, text.FileName!);
    }
}

internal sealed class ExportPlacesHandler(
    IQuerySession session,
    FilterReader filters,
    PlaceScanner scanner,
    PublicAddress address
)
{
    public const string Path = "/export";

    /// <summary>For our own pages, which have a cookie and no token, and may show a private collection.</summary>
    public static void Map(IEndpointRouteBuilder routes) =>
        routes.MapRead(Path, async (HttpRequest request, ExportPlacesHandler handler, CancellationToken cancellation) =>
        {
            var file = await handler.HandleAsync(new(request.Query), cancellation);
            file.Refusal?.ApplyTo(request.HttpContext);
            return file.Value ?? (IResult)TypedResults.Empty;
        });

    public async Task<Result<StreamedText>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var format = query.Choice<ExportFormat>("format") ?? ExportFormat.Geojson;
        return await (await filters.ReadAsync(query, cancellation)).MapAsync(filter =>
            WriteAsync(filter, format, cancellation)
        );
    }

    public async Task<StreamedText> WriteAsync(PlaceFilter filter, ExportFormat format, CancellationToken cancellation)
    {
        var matching = (await Matches.OfAsync(filter, session, cancellation)).Condition;
        return new PlaceFormats(address).Write(format, "Unpopular", onlyShapes =>
            scanner.ReadAsync(new(onlyShapes ? (Sql)$"{matching} and extent is not null" : matching), cancellation)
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
