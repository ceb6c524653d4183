using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.SeeBin;

internal sealed class SeeBinEndpoint(SeeBinHandler handler) : ApiEndpoint<Paged<BinEntryJson>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изброява изтритото, което мярката restore още може да върне.",
            "Lists what was deleted and the measure restore can still bring back."
        ),
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/bin", OpenTo.Moderators, Doc);

    protected override Task<Result<Paged<BinEntryJson>>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
