using Microsoft.AspNetCore.Authorization;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Links;

/// <summary>Where a mailed link leads. Opening it changes nothing, because mail scanners open links too.</summary>
[AllowAnonymous]
internal abstract class LinkPage(MailedLinks links, LinkPurpose purpose) : FormPage
{
    public string? Token => Request.Query["token"].FirstOrDefault();

    /// <summary>Null, with the status set, when the link is dead.</summary>
    public async Task<MailedLink?> FindLinkAsync()
    {
        var link = await links.FindAsync(purpose, Token, HttpContext.RequestAborted);
        if (link is null)
            MailedLinks.Dead.ApplyTo(HttpContext);
        return link;
    }
}
