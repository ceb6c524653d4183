namespace Unpopular.Moderation.Shared;

/// <summary>Links to the queue of reports.</summary>
internal static class QueueLink
{
    public const string Path = "/admin/reports";

    public const string ToAllReports = $"{Path}?view=all";
}
