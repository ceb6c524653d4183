namespace Unpopular.Moderation;

/// <summary>The addresses that one slice serves and others link to.</summary>
internal static class AdminPaths
{
    public const string Overview = "/admin";
    public const string Reports = "/admin/reports";
    public const string AllReports = $"{Reports}?view=all";
    public const string Failures = "/admin/messages";
}
