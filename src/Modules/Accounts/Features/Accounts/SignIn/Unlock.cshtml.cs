using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.SignIn;

internal sealed class UnlockModel(SignInHandler handler, MailedLinks links) : LinkPage(links, LinkPurpose.Unlock)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation) =>
        Finish(
            await handler.UnlockAsync(Token, cancellation),
            T("Входът с парола е отключен.", "Password sign-in is unlocked."),
            AccountPaths.SignIn
        );
}
