namespace Unpopular.Moderation.ReviewQueue;

/// <param name="Measure">One of the content's measures.</param>
/// <param name="Reason">The author is told it.</param>
/// <param name="Text">The new text, for an edit.</param>
internal sealed record MeasureInput(string? Measure, string? Reason, string? Text);
