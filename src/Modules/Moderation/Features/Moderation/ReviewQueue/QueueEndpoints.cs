using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReviewQueue;

internal sealed class ListReportsEndpoint(ReviewQueueHandler queue)
    : ApiEndpoint<Paged<CaseJson>>(
        new(
            Http.GET,
            "/admin/reports",
            OpenTo.Moderators,
            new(
                new("Изброява сигналите, групирани по обект.", "Lists the reports, grouped by target."),
                new("view", new("По подразбиране unreviewed.", "By default unreviewed."))
                {
                    Choices = WireName.All<QueueView>(),
                },
                new("sort", new("По подразбиране priority.", "By default priority."))
                {
                    Choices = WireName.All<QueueSort>(),
                },
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<CaseJson>>> RunAsync(CancellationToken cancellation) =>
        queue.ListAsync(Parameters, cancellation);
}

internal sealed class GetContentEndpoint(ReviewQueueHandler queue)
    : ApiEndpoint<CaseJson>(
        new(
            Http.GET,
            "/admin/content/{type}/{id}",
            OpenTo.Moderators,
            new(
                new(
                    "Дава съдържание, дори скрито, със сигналите за него.",
                    "Gives content, hidden or not, with its reports."
                ),
                Target
            )
        )
        {
            Refuses = [404],
        }
    )
{
    public static readonly ApiParameter[] Target =
    [
        new("type", new("Видът на обекта.", "The kind of target.")) { Choices = WireName.All<TargetType>() },
        new("id", new("Номерът му.", "Its id.")),
    ];

    protected override Task<Result<CaseJson>> RunAsync(CancellationToken cancellation) =>
        queue.GetAsync(Segment("type"), Segment("id"), cancellation);
}

internal sealed class ModerateEndpoint(ModerateHandler handler)
    : ApiEndpoint<MeasureInput, Done>(
        new(
            Http.POST,
            "/admin/content/{type}/{id}",
            OpenTo.Moderators,
            new(
                new("Скрива, връща, редактира или изтрива съдържание.", "Hides, restores, edits or deletes content."),
                GetContentEndpoint.Target
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(MeasureInput request, CancellationToken cancellation) =>
        handler.ApplyAsync(Segment("type"), Segment("id"), request, cancellation);
}

internal sealed class PrioritiseEndpoint(ModerateHandler handler)
    : ApiEndpoint<PriorityInput, Done>(
        new(
            Http.PUT,
            "/admin/content/{type}/{id}/priority",
            OpenTo.Moderators,
            new(
                new("Дава приоритет на сигналите или ги отхвърля.", "Gives the reports a priority, or dismisses them."),
                GetContentEndpoint.Target
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(PriorityInput request, CancellationToken cancellation) =>
        handler.PrioritiseAsync(Segment("type"), Segment("id"), request, cancellation);
}
