using System.Text.Json;
using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReportContent;

/// <param name="TargetType">place, photo, comment, reply or profile.</param>
/// <param name="TargetId">Its id, as a number or a string. For a profile, the username.</param>
internal sealed record ReportInput(string? TargetType, JsonElement? TargetId, string? Reason);

internal sealed class ReportEndpoint(ReportHandler handler) : ApiEndpoint<ReportInput, ReportReceipt>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Подава сигнал с причина от 20 до 5000 знака.",
            "Reports something, with a reason of 20 to 5,000 characters."
        )
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/reports", OpenTo.Verified, Doc)
    {
        Creates = true,
        Refuses = [404, 409],
    };

    protected override async Task<Result<ReportReceipt>> RunAsync(ReportInput request, CancellationToken cancellation)
    {
        var content = await handler.FindPublicAsync(request.TargetType, TextOf(request.TargetId), cancellation);
        if (content.IsRefused)
            return content.Refusal;

        return await handler.HandleAsync(content.Value, request.Reason, cancellation);
    }

    private static string? TextOf(JsonElement? id)
    {
        if (id?.ValueKind is not (JsonValueKind.String or JsonValueKind.Number))
            return null;

        try
        {
            return id.ToString();
        }
        catch (InvalidOperationException)
        {
            // The string is not valid Unicode, so it counts as no id.
            return null;
        }
    }
}
