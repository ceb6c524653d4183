using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ResetPassword;

/// <summary>The page of a link that sets a new password, and offers to remove the other ways in.</summary>
internal abstract class RecoveryPage(DescribeRecoveryHandler describe, MailedLinks links, LinkPurpose purpose)
    : LinkPage(links, purpose)
{
    /// <summary>It is null when the link no longer works.</summary>
    public Recovery? Recovery { get; private set; }

    /// <summary>A refused form keeps its ticks.</summary>
    public bool IsTicked(WayIn way) => Request.HasFormContentType && Request.Form["remove"].Contains(way.Id);

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        await base.LoadAsync(cancellation);
        if (Link is null)
            return;

        var described = await describe.HandleAsync(Token, cancellation);
        Recovery = described.Value;
    }
}
