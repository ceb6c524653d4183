namespace Unpopular.Moderation.ReadLog;

/// <param name="Actor">Their name now, or once they have left, as it was then.</param>
internal sealed record LogEntryJson(
    string Actor,
    Measure Measure,
    Target? Target,
    string Subject,
    string Reason,
    DateTime At
);
