using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.ReadLog;

[Authorize(OpenTo.Moderators)]
internal sealed class LogModel(ReadLogHandler handler) : FormPage
{
    public const string Path = "/admin/log";

    public Paged<LogEntryJson> Log { get; private set; } = null!;

    /// <summary>What was deleted or merged away has no page to link to.</summary>
    public static string? LinkOf(LogEntryJson entry) =>
        entry.Measure is Measure.Delete or Measure.Merge ? null : entry.Target?.AdminPath();

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await handler.HandleAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, log => Log = log);
    }
}
