using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.EditProfile;

internal sealed class RemoveAvatarEndpoint(EditProfileHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.DELETE,
        "/account/avatar",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Маха профилната снимка.", "Removes the avatar."))
    );

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.RemoveAvatarAsync(cancellation);
}
