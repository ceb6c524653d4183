using Unpopular.SharedKernel.Storage;

namespace Unpopular.Moderation.ReportContent;

/// <summary>The open reports on one target. It is deleted when it is settled, and the log tells how.</summary>
/// <param name="Priority">0 until someone has looked at it.</param>
/// <param name="Pictures">Small copies by the photo's key, since the photo itself may be removed.</param>
public sealed record Case(
    string Id,
    Target Target,
    Guid? AuthorId,
    int Priority,
    DateTimeOffset OpenedAt,
    IReadOnlyList<Report> Reports,
    IReadOnlyDictionary<string, byte[]> Pictures
)
{
    internal static Case Open(Content content, DateTimeOffset at) =>
        new(
            IdOf(content.Target),
            content.Target,
            content.AuthorId,
            Priority: 0,
            at,
            [],
            new Dictionary<string, byte[]>()
        );

    internal static string IdOf(Target target) => $"{target.Type}.{target.Id}";

    /// <summary>Take it after any lock on the content itself.</summary>
    internal static async Task<Case?> LockAsync(IDocumentSession session, Target target, CancellationToken cancellation)
    {
        await session.LockAsync($"moderation.case.{IdOf(target)}", cancellation);
        return await session.LoadAsync<Case>(IdOf(target), cancellation);
    }
}

/// <summary>With the target's title, text and picture as they were then.</summary>
public sealed record Report(
    Guid ReporterId,
    string Reason,
    DateTimeOffset At,
    string Title,
    string Text,
    string? PictureKey
);

internal static class Contents
{
    public static Refusal Missing => Refusal.NotFound(T("Това вече го няма.", "This is not there."));

    public static Result<Target> Read(string? type, string? id) =>
        WireName.Parse<TargetType>(type ?? "") is not { } known
            ? Refusal.Invalid(
                "targetType",
                T("Трябва да е едно от ", "Must be one of ") + string.Join(", ", WireName.All<TargetType>()) + "."
            )
        : UserText.CheckLine("targetId", id ?? "", 1, 80) is { } error ? Refusal.Invalid(error)
        : new Target(known, id!);

    public static string Label(TargetType type) =>
        type switch
        {
            TargetType.Place => T("Място", "Place"),
            TargetType.Photo => T("Снимка", "Photo"),
            TargetType.Comment => T("Коментар", "Comment"),
            TargetType.Reply => T("Отговор", "Reply"),
            _ => T("Профил", "Profile"),
        };
}
