namespace Unpopular.Moderation.ImportOriginal;

/// <summary>Remembers a report of the original site's dump, so that a second import does not open it again.</summary>
public sealed record OriginalReport(long Id);
