using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReviewQueue;

internal sealed class ModerateEndpoint(ReviewQueueHandler queue, ModerateHandler handler)
    : ApiEndpoint<MeasureInput, Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Скрива, връща, редактира или изтрива съдържание.", "Hides, restores, edits or deletes content."),
        TargetParameters.Type,
        TargetParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/admin/content/{type}/{id}", OpenTo.Moderators, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<Done>> RunAsync(MeasureInput request, CancellationToken cancellation)
    {
        var reviewed = await queue.GetAsync(Segment("type"), Segment("id"), cancellation);
        if (reviewed.IsRefused)
            return reviewed.Refusal;

        return await handler.ApplyAsync(reviewed.Value, request, cancellation);
    }
}
