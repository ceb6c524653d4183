using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Shared;

/// <summary>A page about one's own account.</summary>
[Authorize(OpenTo.SignedIn)]
internal abstract class SettingsPage : FormPage
{
    /// <summary>Views load it, since they need it after a refused form too.</summary>
    public Task<Account> LoadAccountAsync() =>
        HttpContext
            .RequestServices.GetRequiredService<IDocumentSession>()
            .LoadOwnAccountAsync(HttpContext.RequestServices.GetRequiredService<Caller>(), HttpContext.RequestAborted);
}
