using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReviewQueue;

internal sealed class PrioritiseEndpoint(ReviewQueueHandler queue, ModerateHandler handler)
    : ApiEndpoint<PriorityInput, Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава приоритет на сигналите или ги отхвърля.", "Gives the reports a priority, or dismisses them."),
        TargetParameters.Type,
        TargetParameters.Id
    );

    private static readonly ApiRoute Declared = new(
        Http.PUT,
        "/admin/content/{type}/{id}/priority",
        OpenTo.Moderators,
        Doc
    )
    {
        Refuses = [404],
    };

    protected override async Task<Result<Done>> RunAsync(PriorityInput request, CancellationToken cancellation)
    {
        var reviewed = await queue.GetAsync(Segment("type"), Segment("id"), cancellation);
        if (reviewed.IsRefused)
            return reviewed.Refusal;

        return await handler.PrioritiseAsync(reviewed.Value, request, cancellation);
    }
}
