namespace Unpopular.Moderation.ReportContent;

internal sealed record ReportReceipt(TargetType TargetType, string TargetId, DateTime CreatedAt);
