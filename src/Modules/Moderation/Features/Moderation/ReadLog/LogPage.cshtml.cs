using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Moderation.ReadLog;

[Authorize(OpenTo.Moderators)]
internal sealed class LogModel(ReadLogHandler handler) : FormPage
{
    public Paged<LogEntryJson> Log { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await handler.HandleAsync(new(Request.Query), cancellation), log => Log = log);
}
