using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.EditProfile;

internal sealed class SetLanguageEndpoint(EditProfileHandler handler) : ApiEndpoint<LanguageChange, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.PUT,
        "/account/language",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Избира езика на писмата.", "Chooses the language of mail."))
    );

    protected override Task<Result<Done>> RunAsync(LanguageChange request, CancellationToken cancellation) =>
        handler.SetLanguageAsync(request, cancellation);
}
