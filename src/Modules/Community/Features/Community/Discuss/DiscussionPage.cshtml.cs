using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.Discuss;

/// <summary>Takes the forms of the comments. Without scripts, a browser sees this page only after a refusal.</summary>
[Authorize(OpenTo.Verified)]
internal sealed class DiscussionModel(
    WriteCommentsHandler writer,
    VoteHandler votes,
    ShowDiscussionHandler discussions,
    PublicPlaces places
) : FormPage
{
    public Discussion Discussion { get; private set; } = null!;

    /// <summary>A browser asks for this only on its way back from signing in.</summary>
    public IActionResult OnGet([FromRoute] long id) => LocalRedirect($"/places/{id}#comments");

    public async Task<IActionResult> OnPostAddAsync(
        [FromRoute] string id,
        NewComment input,
        CancellationToken cancellation
    )
    {
        var place = await places.FindAsync(id, cancellation);
        if (place.IsRefused)
            return place.Refusal.ToErrorPage();

        var added = await writer.AddAsync(place.Value, input, cancellation);
        var focusId = added.IsRefused ? input.ParentId : added.Value.Id;
        return await AnswerAsync(place.Value, added.Refusal, focusId, cancellation);
    }

    public async Task<IActionResult> OnPostEditAsync(
        [FromRoute] string id,
        string? commentId,
        string? text,
        CancellationToken cancellation
    )
    {
        var place = await places.FindAsync(id, cancellation);
        if (place.IsRefused)
            return place.Refusal.ToErrorPage();

        var edited = await writer.EditAsync(commentId, text, cancellation);
        return await AnswerAsync(place.Value, edited.Refusal, focusId: Digits.Parse(commentId), cancellation);
    }

    public async Task<IActionResult> OnPostVoteAsync(
        [FromRoute] long id,
        string? commentId,
        int? value,
        CancellationToken cancellation
    )
    {
        var voted = await votes.HandleAsync(commentId, value, cancellation);
        if (voted.IsRefused)
            return voted.Refusal.ToErrorPage();
        if (Request.WantsFragment())
            return Partial("_Votes", new VoteButtons(id, voted.Value));

        return LocalRedirect(Comment.PathOf(voted.Value.CommentId));
    }

    private async Task<IActionResult> AnswerAsync(
        PlaceSummary place,
        Refusal? refusal,
        long? focusId,
        CancellationToken cancellation
    )
    {
        var isCommentGone = refusal is { Errors: [{ Field: "parentId" }] } or { Status: StatusCodes.Status404NotFound };
        var isTextAtFault = refusal is { Errors: [{ Field: "text" }] };
        if (refusal is not null && !isCommentGone && !isTextAtFault)
            return refusal.ToErrorPage();

        focusId ??= DiscussionLinks.CommentIn(Request);
        if (refusal is null && !Request.WantsFragment())
            return RedirectToPlace(place, focusId);

        Discussion = await discussions.HandleAsync(place, new QueryReader(Request.Query), focusId, cancellation);
        if (refusal is null)
            return Page();

        if (isCommentGone || Request.Form["form"] == UnsentComment.FormKey)
            Discussion = Discussion with { Unsent = new UnsentComment(Request.Form["text"].ToString()) };

        return Refused(refusal);
    }

    private LocalRedirectResult RedirectToPlace(PlaceSummary place, long? focusId)
    {
        var path = focusId is null ? DiscussionLinks.ToSection(place) : DiscussionLinks.ToComment(place, focusId.Value);
        return LocalRedirect(path);
    }
}
