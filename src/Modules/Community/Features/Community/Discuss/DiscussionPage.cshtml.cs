using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.Discuss;

/// <summary>Takes the section's forms. A browser without scripts sees this page only when one of them is refused.</summary>
[Authorize(OpenTo.Verified)]
internal sealed class DiscussionModel(WriteCommentsHandler writer, PublicPlaces others) : FormPage
{
    public Discussion Discussion { get; private set; } = null!;

    /// <summary>Reached only on the way back from signing in.</summary>
    public IActionResult OnGet([FromRoute] long id) => LocalRedirect($"/places/{id}#comments");

    public Task<IActionResult> OnPostAddAsync(
        [FromRoute] string id,
        NewComment input,
        CancellationToken cancellation
    ) =>
        ActAsync(
            id,
            input.ParentId,
            place => writer.AddAsync(place, input, cancellation),
            comment => comment.Id,
            cancellation
        );

    public Task<IActionResult> OnPostEditAsync(
        [FromRoute] string id,
        string? commentId,
        string? text,
        CancellationToken cancellation
    ) =>
        ActAsync(
            id,
            Digits.Parse(commentId),
            _ => writer.EditAsync(commentId, text, cancellation),
            comment => comment.Id,
            cancellation
        );

    public Task<IActionResult> OnPostDeleteAsync(
        [FromRoute] string id,
        string? commentId,
        CancellationToken cancellation
    ) =>
        ActAsync(
            id,
            focusId: null,
            _ => writer.DeleteAsync(commentId, cancellation),
            comment => comment.ParentId,
            cancellation
        );

    public async Task<IActionResult> OnPostVoteAsync(
        [FromRoute] long id,
        string? commentId,
        int? value,
        CancellationToken cancellation
    )
    {
        var voted = await writer.VoteAsync(commentId, value, cancellation);
        return voted.IsRefused ? voted.Refusal.ToErrorPage()
            : Request.WantsFragment() ? Partial("_Votes", (id, voted.Value))
            : LocalRedirect($"/comments/{voted.Value.CommentId}");
    }

    private async Task<IActionResult> ActAsync(
        string placeId,
        long? focusId,
        Func<PlaceSummary, Task<Result<Comment>>> act,
        Func<Comment, long?> focusAfter,
        CancellationToken cancellation
    )
    {
        var place = await others.FindAsync(placeId, cancellation);
        if (place.IsRefused)
            return place.Refusal.ToErrorPage();

        var done = await act(place.Value);
        Discussion = Discussion.Of(place.Value, Request, done.IsRefused ? focusId : focusAfter(done.Value));
        // Only a refusal of the text has a form to be shown in.
        if (done.IsRefused)
            return done.Refusal.Errors is [{ Field: "text" }] ? Refused(done.Refusal) : done.Refusal.ToErrorPage();
        return Request.WantsFragment()
            ? Page()
            : LocalRedirect(
                Discussion.FocusId is { } shown ? Discussion.PathTo(place.Value, shown) : $"{place.Value.Path}#comments"
            );
    }
}
