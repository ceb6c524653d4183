using FastEndpoints;
using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel.Api;
using Wolverine;

namespace Unpopular.Moderation.ReadLog;

/// <param name="Actor">Their name now, or once they have left, as it was then.</param>
internal sealed record LogEntryJson(
    string Actor,
    Measure Measure,
    Target? Target,
    string Subject,
    string Reason,
    DateTime At
);

internal sealed class ReadLogHandler(IQuerySession session, IMessageBus bus)
{
    public Task<Result<Paged<LogEntryJson>>> HandleAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish(Paging.Read(query))
            .MapAsync(async number =>
            {
                var page = await session
                    .Query<LogEntry>()
                    .OrderByDescending(entry => entry.Id)
                    .PageAsync(number, cancellation);
                var members = await bus.InvokeAsync<FoundMembers>(
                    GetMembers.Of(page.Items.Select(entry => (Guid?)entry.Taken.ActorId)),
                    cancellation
                );
                return page.Map(entry => new LogEntryJson(
                    members.Find(entry.Taken.ActorId)?.Name ?? entry.Taken.ActorName,
                    entry.Taken.Measure,
                    entry.Taken.Target,
                    entry.Taken.Subject,
                    entry.Taken.Reason,
                    entry.Taken.At.UtcDateTime
                ));
            });
}

internal sealed class ReadLogEndpoint(ReadLogHandler handler)
    : ApiEndpoint<Paged<LogEntryJson>>(
        new(
            Http.GET,
            "/admin/log",
            OpenTo.Moderators,
            new(
                new("Дава дневника на модераторите, от най-новото.", "Gives the moderators' log, the latest first."),
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<LogEntryJson>>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
