namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// A long form keeps a draft. With scripts it stays in the browser. Without them, a form that is posted after its
/// sign-in has ended is kept on the server as an <see cref="UnsentForm"/>.
/// </summary>
public static class Drafts
{
    public const int DaysKept = 14;

    /// <summary>The hidden field that names the draft, such as <c>comment.12</c>.</summary>
    public const string NameField = "draft";

    /// <summary>The hidden field that says on which page the form stands.</summary>
    public const string PageField = "draftPage";

    /// <summary>A link with an unsent form's id in this parameter throws that form away.</summary>
    public const string DiscardParameter = "discard";

    /// <summary>The sign-in page says that nothing is lost when its address has this parameter.</summary>
    public const string KeptParameter = "kept";

    public static string Restored => T("Върнахме неизпратената ви чернова.", "We brought back your unsent draft.");

    public static string Discard => T("Изтрий я", "Discard it");

    /// <summary>
    /// Gives what the member last posted in this form while signed out, unless they are posting it now.
    /// </summary>
    public static UnsentForm? Unsent(this HttpContext context, string name)
    {
        if (context.Features.Get<IReadOnlyList<UnsentForm>>() is not { } unsent)
            return null;

        var isPosted = context.Request.HasFormContentType && context.Request.Form[NameField] == name;
        return isPosted ? null : unsent.FirstOrDefault(form => form.Name == name);
    }
}
