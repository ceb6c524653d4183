namespace Unpopular.Places.Administer;

/// <param name="FromId">The duplicate, which goes.</param>
/// <param name="IntoId">The place that stays, with its own text.</param>
internal sealed record Merger(long? FromId, long? IntoId, string? Reason);
