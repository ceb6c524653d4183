using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed class GetImportEndpoint(DescribeImportHandler handler)
    : ApiEndpoint<PreviewJson>(new(Http.GET, "/imports/{id}", OpenTo.Verified, Doc) { Refuses = [404] })
{
    private static readonly ApiDoc Doc = new(
        new("Дава страница от прегледа.", "Gives a page of the preview."),
        ImportParameters.Id,
        Paging.Parameter
    );

    protected override Task<Result<PreviewJson>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), Parameters, cancellation);
}
