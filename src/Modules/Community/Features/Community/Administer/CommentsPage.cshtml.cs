using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Community.Administer;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminCommentsModel(FindCommentsHandler handler) : FormPage
{
    public const string Path = "/admin/comments";

    public Paged<AdminCommentJson> Comments { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await handler.ListAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, comments => Comments = comments);
    }
}
