using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.ExportPlaces;

internal sealed class ExportPlacesEndpoint(ExportPlacesHandler handler)
    : ApiEndpoint<StreamedText>(new(Http.GET, "/places/export", OpenTo.Anyone, Doc) { Gives = MediaTypes })
{
    private static readonly string[] MediaTypes =
    [
        GeoJson.MediaType,
        GpxText.MediaType,
        KmlText.MediaType,
        CsvText.MediaType,
    ];

    private static readonly ApiParameter Format = new("format", new("По подразбиране geojson.", "By default geojson."))
    {
        Choices = WireName.All<ExportFormat>(),
    };

    private static readonly ApiDoc Doc = new(
        new(
            "Дава всички места, които отговарят на филтрите, като файл.",
            "Gives all places that match the filters, as a file."
        ),
        [Format, .. FilterParameters.All]
    );

    protected override Task<Result<StreamedText>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
