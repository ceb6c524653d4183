using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.EditProfile;

[CredentialAttempt]
internal sealed class RenameEndpoint(EditProfileHandler handler) : ApiEndpoint<UsernameChange, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.PUT,
        "/account/username",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Сменя потребителското име.", "Changes the username."))
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<Done>> RunAsync(UsernameChange request, CancellationToken cancellation) =>
        handler.RenameAsync(request, cancellation);
}
