using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Community.Administer;

[Authorize(OpenTo.Moderators)]
internal sealed class AdminCommentsModel(FindCommentsHandler handler) : FormPage
{
    public const string Path = "/admin/comments";

    public Paged<AdminCommentJson> Comments { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await handler.ListAsync(new(Request.Query), cancellation), comments => Comments = comments);
}
