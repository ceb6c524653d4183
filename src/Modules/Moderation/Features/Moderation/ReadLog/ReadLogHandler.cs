using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Measures;
using Wolverine;

namespace Unpopular.Moderation.ReadLog;

/// <summary>Lists the measures of all moderators, the latest first.</summary>
internal sealed class ReadLogHandler(IQuerySession session, IMessageBus bus)
{
    public async Task<Result<Paged<LogEntryJson>>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var pageNumber = query.Finish(Paging.Read(query));
        if (pageNumber.IsRefused)
            return pageNumber.Refusal;

        var latestFirst = session.Query<LogEntry>().OrderByDescending(entry => entry.Id);
        var page = await latestFirst.PageAsync(pageNumber.Value, cancellation);

        var askForActors = GetMembers.Of(page.Items.Select(entry => (Guid?)entry.Taken.ActorId));
        var actors = await bus.InvokeAsync<FoundMembers>(askForActors, cancellation);
        return page.Map(entry => Describe(entry.Taken, actors));
    }

    private static LogEntryJson Describe(MeasureTaken taken, FoundMembers actors)
    {
        var actor = actors.Find(taken.ActorId)?.Name ?? taken.ActorName;
        return new LogEntryJson(actor, taken.Measure, taken.Target, taken.Subject, taken.Reason, taken.At.UtcDateTime);
    }
}
