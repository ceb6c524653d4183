using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.SetUp;

[CredentialAttempt]
internal sealed class SetUpModel(SetUpHandler handler, MailedLinks links) : LinkPage(links, LinkPurpose.SetUp)
{
    public async Task<IActionResult> OnPostAsync(FirstAdmin form, CancellationToken cancellation) =>
        Finish(
            (await handler.HandleAsync(form with { Token = Token }, SessionWish.Device(Request), cancellation)).KeptIn(
                HttpContext
            ),
            T("Готово, вие сте администраторът.", "Done: you are the admin."),
            AccountPaths.Home
        );
}
