using Microsoft.AspNetCore.Authorization;
using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.Shared;

/// <summary>
/// A page to which a mailed link leads. Opening it changes nothing, because mail scanners open links too. Only its
/// form uses the link up.
/// </summary>
[AllowAnonymous]
internal abstract class LinkPage(MailedLinks links, LinkPurpose purpose) : LoadingFormPage
{
    /// <summary>It is null when the link no longer works.</summary>
    public MailedLink? Link { get; private set; }

    protected string? Token => Request.Query["token"].FirstOrDefault();

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        Link = await links.FindAsync(purpose, Token, cancellation);
        if (Link is null)
            MailedLinks.Dead.ApplyTo(HttpContext);
    }
}
