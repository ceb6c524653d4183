using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.Discuss;

/// <summary>One comment of a discussion, as the current request shows it.</summary>
internal sealed record ShownComment(Discussion Discussion, CommentJson Comment, HttpContext Context)
{
    public Member? Viewer => Member.Of(Context.User);

    public bool IsOwn => Viewer is { } viewer && viewer.Name == Comment.Author;

    /// <summary>It leads a visitor to sign in, and a member to a page that asks them to verify their e-mail.</summary>
    public string PathToTakePart =>
        Viewer is null ? SignInLink.ReturningTo(Path) : DiscussionLinks.ToForms(Discussion.Place.Id);

    public string Path => DiscussionLinks.ToComment(Discussion.Place, Comment.Id);

    public string ReplyFormKey => $"reply{Comment.Id}";

    public string EditFormKey => $"edit{Comment.Id}";

    /// <summary>The key of the form that has just been refused, which stays open. It is null if none was.</summary>
    public string? RefusedFormKey
    {
        get
        {
            var isRefusedForm = Context.CurrentRefusal() is not null && Context.Request.HasFormContentType;
            return isRefusedForm ? Context.Request.Form["form"].ToString() : null;
        }
    }

    /// <summary>Taking the focus brings what was just written into view.</summary>
    public bool TakesFocus =>
        Comment.Id == Discussion.FocusId && HttpMethods.IsPost(Context.Request.Method) && RefusedFormKey is null;

    public VoteButtons Votes => new(Discussion.Place.Id, new VoteState(Comment.Id, Comment.Score, Comment.Vote));

    public Reportable ToReport => new(Comments.Comment.TargetOf(Comment.Id, Comment.ParentId), Label: "");

    /// <summary>A form is unfolded while it holds text that was not taken. Its key also names its draft.</summary>
    public bool IsOpen(string formKey) => RefusedFormKey == formKey || Context.Unsent(formKey) is not null;
}
