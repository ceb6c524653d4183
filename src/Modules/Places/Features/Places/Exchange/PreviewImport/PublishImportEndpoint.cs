using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed class PublishImportEndpoint(PublishImportHandler handler)
    : ApiEndpoint<Ticks, ImportReport>(
        new(Http.POST, "/imports/{id}/publish", OpenTo.Verified, Doc) { Refuses = [404] }
    )
{
    private static readonly ApiDoc Doc = new(
        new("Публикува избраните редове.", "Publishes the chosen rows."),
        ImportParameters.Id
    );

    protected override Task<Result<ImportReport>> RunAsync(Ticks request, CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), request, cancellation);
}
