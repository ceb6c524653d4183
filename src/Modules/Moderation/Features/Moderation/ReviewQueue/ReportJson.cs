namespace Unpopular.Moderation.ReviewQueue;

/// <param name="Title">With the text and picture, as the target was when it was reported.</param>
/// <param name="Reporter">Null for a former member, and for the person who was reported.</param>
internal sealed record ReportJson(
    string? Reporter,
    string Reason,
    DateTime At,
    string Title,
    string Text,
    string? PictureUrl
);
