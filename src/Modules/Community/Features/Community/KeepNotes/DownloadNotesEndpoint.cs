using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepNotes;

internal sealed class DownloadNotesEndpoint(FindNotesHandler handler) : ApiEndpoint<Download>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава всичките ви бележки в един HTML файл.", "Gives all your notes as one HTML file.")
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/notes/download", OpenTo.SignedIn, Doc);

    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        await handler.DownloadAsync(cancellation);
}
