using FastEndpoints;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.EditProfile;

[TakesPhotos]
internal sealed class SetAvatarEndpoint(EditProfileHandler handler) : ApiEndpoint<PhotoUpload, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.PUT,
        "/account/avatar",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Качва профилна снимка.", "Uploads an avatar."))
    )
    {
        Refuses = [413],
    };

    protected override Task<Result<Done>> RunAsync(PhotoUpload request, CancellationToken cancellation) =>
        handler.SetAvatarAsync(request.File, cancellation);
}
