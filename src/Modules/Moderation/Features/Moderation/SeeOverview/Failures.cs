using FastEndpoints;
using JasperFx.Core;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine.Persistence.Durability;

namespace Unpopular.Moderation.SeeOverview;

/// <summary>Without the message itself, which may hold a mailed link.</summary>
internal sealed record FailureJson(Guid Id, string Type, string Cause, DateTime SentAt);

/// <param name="Items">At most 100.</param>
internal sealed record FailureList(IReadOnlyList<FailureJson> Items, int Total);

internal sealed class FailuresHandler(
    IMessageStore messages,
    IDocumentSession session,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<FailureList> ListAsync(CancellationToken cancellation)
    {
        var found = await messages.DeadLetters.QueryAsync(new(TimeRange.AllTime()) { PageSize = 100 }, cancellation);
        return new(
            [
                .. found.Envelopes.Select(failed => new FailureJson(
                    failed.Id,
                    failed.MessageType.Split('.')[^1],
                    failed.ExceptionMessage,
                    failed.SentAt.UtcDateTime
                )),
            ],
            found.TotalCount
        );
    }

    public async Task<Result<Done>> RetryAsync(CancellationToken cancellation)
    {
        await messages.DeadLetters.ReplayAsync(new(TimeRange.AllTime()), cancellation);
        await session.LogMeasureAsync(
            MeasureTaken.By(caller.SignedIn, clock, Measure.Retry, target: null, subject: "", reason: null),
            cancellation
        );
        return await session.CommitAsync(cancellation);
    }
}

internal sealed class ListFailuresEndpoint(FailuresHandler handler)
    : ApiEndpoint<FailureList>(
        new(
            Http.GET,
            "/admin/messages",
            OpenTo.Admins,
            new(new("Изброява неуспешните съобщения и писма.", "Lists the failed messages and mail."))
        )
    )
{
    protected override async Task<Result<FailureList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(cancellation);
}

internal sealed class RetryFailuresEndpoint(FailuresHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.POST,
            "/admin/messages/retry",
            OpenTo.Admins,
            new(new("Опитва всички отново.", "Tries them all again."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) => handler.RetryAsync(cancellation);
}
