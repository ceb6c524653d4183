using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed class DiscardImportEndpoint(DiscardImportHandler handler)
    : ApiEndpoint<Done>(new(Http.DELETE, "/imports/{id}", OpenTo.Verified, Doc) { Refuses = [404] })
{
    private static readonly ApiDoc Doc = new(new("Изтрива прегледа.", "Deletes the preview."), ImportParameters.Id);

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), cancellation);
}
