namespace Unpopular.Moderation.ReviewQueue;

/// <param name="KeptUntil">Null unless it is in the bin. For a profile it is about the picture.</param>
internal sealed record ContentJson(
    string Title,
    string Text,
    string Url,
    string? PictureUrl,
    string? Author,
    bool IsHidden,
    IReadOnlyList<Measure> Measures,
    DateTime? KeptUntil
);
