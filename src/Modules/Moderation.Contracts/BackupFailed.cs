namespace Unpopular.Moderation.Contracts;

/// <summary>A scheduled backup could not be written. Moderation tells the admins.</summary>
public sealed record BackupFailed(DateTimeOffset At);
