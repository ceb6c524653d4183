using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReviewQueue;

internal sealed class GetContentEndpoint(ReviewQueueHandler queue) : ApiEndpoint<CaseJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Дава съдържание, дори скрито, със сигналите за него.",
            "Gives content, hidden or not, with its reports."
        ),
        TargetParameters.Type,
        TargetParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/content/{type}/{id}", OpenTo.Moderators, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<CaseJson>> RunAsync(CancellationToken cancellation) =>
        queue.GetAsync(Segment("type"), Segment("id"), cancellation);
}
