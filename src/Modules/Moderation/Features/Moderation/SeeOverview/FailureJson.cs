namespace Unpopular.Moderation.SeeOverview;

/// <summary>Without the message itself, which may hold a mailed link.</summary>
internal sealed record FailureJson(Guid Id, string Type, string Cause, DateTime SentAt);
