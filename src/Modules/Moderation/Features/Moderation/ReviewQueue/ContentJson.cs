namespace Unpopular.Moderation.ReviewQueue;

internal sealed record ContentJson(
    string Title,
    string Text,
    string Url,
    string? PictureUrl,
    string? Author,
    bool IsHidden,
    IReadOnlyList<Measure> Measures
);
