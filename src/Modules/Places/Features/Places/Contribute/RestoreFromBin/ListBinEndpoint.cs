using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.RestoreFromBin;

internal sealed class ListBinEndpoint(ListBinHandler handler) : ApiEndpoint<Paged<BinItemJson>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изброява изтритите ви места и чуждите снимки, които сте махнали от местата си.",
            "Lists your deleted places, and the photos of others that you removed from your places."
        ),
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/account/bin", OpenTo.Verified, Doc);

    protected override Task<Result<Paged<BinItemJson>>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
