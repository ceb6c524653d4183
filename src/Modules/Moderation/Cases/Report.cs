namespace Unpopular.Moderation.Cases;

/// <summary>One member's complaint. It keeps the target's title, text and picture as they were then.</summary>
public sealed record Report(
    Guid ReporterId,
    string Reason,
    DateTimeOffset At,
    string Title,
    string Text,
    string? PictureKey
);
