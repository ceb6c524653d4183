namespace Unpopular.Places.Catalog;

/// <summary>Says who made a version of a place, how and when.</summary>
/// <param name="AuthorId">It is null for an import on the command line.</param>
public sealed record Change(ChangeKind Kind, Guid? AuthorId, DateTimeOffset At);
