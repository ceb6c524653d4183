using System.Text.Json;
using FastEndpoints;
using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Moderation.ReportContent;

/// <param name="TargetType">place, photo, comment, reply or profile.</param>
/// <param name="TargetId">Its id, as a number or a string. For a profile, the username.</param>
internal sealed record ReportInput(string? TargetType, JsonElement? TargetId, string? Reason);

internal sealed record ReportReceipt(TargetType TargetType, string TargetId, DateTime CreatedAt);

internal sealed class ReportHandler(
    IDocumentSession session,
    ContentOwners owners,
    IPhotoStore photos,
    Caller caller,
    TimeProvider clock
)
{
    public Task<Result<Content>> FindPublicAsync(string? type, string? id, CancellationToken cancellation) =>
        Targets
            .Read(type, id)
            .ThenAsync<Content>(async target =>
                await owners.FindAsync(target, cancellation) is { IsHidden: false } content ? content : Targets.Missing
            );

    public async Task<Result<ReportReceipt>> HandleAsync(Content content, string? text, CancellationToken cancellation)
    {
        var (reporterId, reason, now) = (caller.SignedIn.Id, UserText.Tidy(text), clock.GetUtcNow());
        if (Refusal.Of(UserText.CheckParagraphs("reason", reason, 20, 5_000)) is { } invalid)
            return invalid;

        var picture = content.Picture is { } stored
            ? await photos.ReadAsync(stored with { Widths = [stored.Widths[0]] }, cancellation)
            : null;
        var open = await session.LockCaseAsync(content.Target, cancellation) ?? Case.Open(content, now);
        if (open.Reports.Any(report => report.ReporterId == reporterId))
            return Refusal.Conflict(
                T(
                    "Вече сте подали сигнал за това и той чака преглед.",
                    "You have reported this already, and it is waiting for review."
                )
            );

        var pictures = open.Pictures.ToDictionary();
        if (picture is not null)
            pictures[content.Picture!.Key] = picture;
        session.Store(
            open with
            {
                Reports =
                [
                    .. open.Reports,
                    new(reporterId, reason, now, content.Title, content.Text, content.Picture?.Key),
                ],
                Pictures = pictures,
            }
        );
        return await session.CommitAsync<ReportReceipt>(
            new ReportReceipt(content.Target.Type, content.Target.Id, now.UtcDateTime),
            cancellation
        );
    }
}

internal sealed class ReportEndpoint(ReportHandler handler)
    : ApiEndpoint<ReportInput, ReportReceipt>(
        new(
            Http.POST,
            "/reports",
            OpenTo.Verified,
            new(
                new(
                    "Подава сигнал с причина от 20 до 5000 знака.",
                    "Reports something, with a reason of 20 to 5,000 characters."
                )
            )
        )
        {
            Creates = true,
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<ReportReceipt>> RunAsync(
        ReportInput request,
        CancellationToken cancellation
    ) =>
        await (await handler.FindPublicAsync(request.TargetType, TextOf(request.TargetId), cancellation)).ThenAsync(
            content => handler.HandleAsync(content, request.Reason, cancellation)
        );

    private static string? TextOf(JsonElement? id)
    {
        try
        {
            return id is { ValueKind: JsonValueKind.String or JsonValueKind.Number } value ? value.ToString() : null;
        }
        catch (InvalidOperationException)
        {
            // Not valid Unicode.
            return null;
        }
    }
}
