using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Comments;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.Discuss;

[Authorize(OpenTo.Verified)]
internal sealed class DeleteCommentModel(WriteCommentsHandler writer) : FormPage
{
    public Comment Comment { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await writer.FindOwnAsync(id, cancellation);
        return ShowOrError(found, comment => Comment = comment);
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var deleted = await writer.DeleteAsync(id, cancellation);
        if (deleted.IsRefused)
            return deleted.Refusal.ToErrorPage();

        var message = T("Коментарът е изтрит.", "The comment is deleted.");
        return Finish(deleted, message, DiscussionLinks.ToForms(deleted.Value.PlaceId));
    }
}
