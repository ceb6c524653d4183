namespace Unpopular.Moderation.Measures;

/// <summary>An entry is only ever inserted. Nothing in the product changes or deletes one.</summary>
/// <param name="Id">It is the measure's id, which rises with time.</param>
public sealed record LogEntry(Guid Id, MeasureTaken Taken);
