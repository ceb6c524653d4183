using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReviewQueue;

internal sealed class ListReportsEndpoint(ReviewQueueHandler queue) : ApiEndpoint<Paged<CaseJson>>(Declared)
{
    private static readonly ApiParameter View = new(
        "view",
        new("По подразбиране unreviewed.", "By default unreviewed.")
    )
    {
        Choices = WireName.All<QueueView>(),
    };

    private static readonly ApiParameter Sort = new("sort", new("По подразбиране priority.", "By default priority."))
    {
        Choices = WireName.All<QueueSort>(),
    };

    private static readonly ApiDoc Doc = new(
        new Phrase("Изброява сигналите, групирани по обект.", "Lists the reports, grouped by target."),
        View,
        Sort,
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/reports", OpenTo.Moderators, Doc);

    protected override Task<Result<Paged<CaseJson>>> RunAsync(CancellationToken cancellation) =>
        queue.ListAsync(Parameters, cancellation);
}
