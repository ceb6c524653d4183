using Microsoft.AspNetCore.Authorization;

namespace Unpopular.Accounts.Shared;

/// <summary>A page whose view shows the visitor's own account.</summary>
[Authorize(OpenTo.SignedIn)]
internal abstract class OwnAccountPage(IDocumentSession session, Caller caller) : LoadingFormPage
{
    public Account Account { get; private set; } = null!;

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        Account = await session.LoadOwnAccountAsync(caller, cancellation);
    }
}
