using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Moderation.ReportContent;

/// <summary>Adds a member's report to the target's case, which it opens if there is none.</summary>
internal sealed class ReportHandler(
    IDocumentSession session,
    ContentOwners owners,
    IPhotoStore photos,
    Caller caller,
    TimeProvider clock
)
{
    private const int ShortestReason = 20;
    private const int LongestReason = 5_000;

    private static Refusal ReportedAlready =>
        Refusal.Conflict(
            T(
                "Вече сте подали сигнал за това и той чака преглед.",
                "You have reported this already, and it is waiting for review."
            )
        );

    /// <summary>Only what the public can see can be reported.</summary>
    public async Task<Result<Content>> FindPublicAsync(string? type, string? id, CancellationToken cancellation)
    {
        var target = Targets.Read(type, id);
        if (target.IsRefused)
            return target.Refusal;

        var content = await owners.FindAsync(target.Value, cancellation);
        if (content is null || content.IsHidden)
            return Targets.Missing;

        return content;
    }

    public async Task<Result<ReportReceipt>> HandleAsync(Content content, string? text, CancellationToken cancellation)
    {
        var reason = UserText.Tidy(text);
        if (UserText.CheckParagraphs("reason", reason, ShortestReason, LongestReason) is { } error)
            return Refusal.Invalid(error);

        var now = clock.GetUtcNow();
        var report = new Report(caller.SignedIn.Id, reason, now, content.Title, content.Text, content.Picture?.Key);
        var pictureCopy = await ReadSmallestCopyAsync(content.Picture, cancellation);

        var existing = await session.LockCaseAsync(content.Target, cancellation);
        var open = existing ?? Case.Open(content, now);
        if (open.Reports.Any(earlier => earlier.ReporterId == report.ReporterId))
            return ReportedAlready;

        if (pictureCopy is not null)
            open = open.WithPicture(content.Picture!.Key, pictureCopy);

        session.Store(open.WithReport(report));
        await session.SaveChangesAsync(cancellation);
        return new ReportReceipt(content.Target.Type, content.Target.Id, now.UtcDateTime);
    }

    private async Task<byte[]?> ReadSmallestCopyAsync(StoredPhoto? picture, CancellationToken cancellation)
    {
        if (picture is null)
            return null;

        // The store reads the largest copy that it is told of.
        var onlySmallest = picture with { Widths = [picture.Widths[0]] };
        return await photos.ReadAsync(onlySmallest, cancellation);
    }
}
