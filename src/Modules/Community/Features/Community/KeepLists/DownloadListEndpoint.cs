using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class DownloadListEndpoint(ViewListsHandler view) : ApiEndpoint<Download>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава списък като GPX или KML.", "Gives a list as GPX or KML."),
        ListParameters.Id,
        new ApiParameter("format", new("Видът на файла.", "The kind of file.")) { Choices = WireName.All<MapFormat>() }
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/lists/{id}/download/{format}", OpenTo.Anyone, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        view.DownloadAsync(Segment("id"), Segment("format"), cancellation);
}
