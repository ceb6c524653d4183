using FastEndpoints;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.SignUp;

[CredentialAttempt]
internal sealed class SignUpEndpoint(SignUpHandler handler, PublicAddress address)
    : ApiEndpoint<Registration, AccountJson>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/register",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase(
                "Създава профил и праща писмо за потвърждение.",
                "Creates an account and mails a link to verify it."
            )
        )
    )
    {
        Creates = true,
        Refuses = [409],
    };

    protected override async Task<Result<AccountJson>> RunAsync(Registration request, CancellationToken cancellation)
    {
        var added = await handler.SignUpAsync(request, cancellation);
        if (added.IsRefused)
            return added.Refusal;

        return AccountJson.Of(added.Value, address);
    }
}
