using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class VerifyModel(VerifyEmailHandler handler, MailedLinks links) : LinkPage(links, LinkPurpose.Verify)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var result = await handler.VerifyAsync(Token, cancellation);
        var destination = Member.Of(User) is null ? AccountPaths.SignIn : "/";
        return Finish(
            result,
            T("Адресът е потвърден. Добре дошли!", "Your address is verified. Welcome!"),
            destination
        );
    }
}
