using JasperFx.Core;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel.Storage;
using Wolverine.Persistence.Durability;
using Wolverine.Persistence.Durability.DeadLetterManagement;

namespace Unpopular.Moderation.SeeOverview;

/// <summary>Lists and retries the messages that Wolverine has given up on.</summary>
internal sealed class FailuresHandler(
    IMessageStore messages,
    IDocumentSession session,
    Caller caller,
    TimeProvider clock
)
{
    private const int MostListed = 100;

    public async Task<FailureList> ListAsync(CancellationToken cancellation)
    {
        var query = new DeadLetterEnvelopeQuery(TimeRange.AllTime()) { PageSize = MostListed };
        var found = await messages.DeadLetters.QueryAsync(query, cancellation);
        return new FailureList([.. found.Envelopes.Select(Describe)], found.TotalCount);
    }

    public async Task<Result<Done>> RetryAsync(CancellationToken cancellation)
    {
        await messages.DeadLetters.ReplayAsync(new DeadLetterEnvelopeQuery(TimeRange.AllTime()), cancellation);

        // This measure has no author and no reporters, so the log gives no mail to publish.
        var taken = MeasureTaken.By(caller.SignedIn, clock, Measure.Retry, target: null, subject: "", reason: null);
        await session.LogMeasureAsync(taken, cancellation);
        return await session.CommitAsync(cancellation);
    }

    private static FailureJson Describe(DeadLetterEnvelope failed)
    {
        var typeWithoutNamespace = failed.MessageType.Split('.')[^1];
        return new FailureJson(failed.Id, typeWithoutNamespace, failed.ExceptionMessage, failed.SentAt.UtcDateTime);
    }
}
