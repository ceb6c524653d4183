using FastEndpoints;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.EditProfile;

internal sealed class GetAccountEndpoint(IQuerySession session, Caller caller, PublicAddress address)
    : ApiEndpoint<AccountJson>(
        new(Http.GET, "/account", OpenTo.SignedIn, new(new("Дава собствения ви профил.", "Gives your own account.")))
    )
{
    protected override async Task<Result<AccountJson>> RunAsync(CancellationToken cancellation) =>
        AccountJson.Of(await session.LoadOwnAccountAsync(caller, cancellation), address);
}

[CredentialAttempt]
internal sealed class RenameEndpoint(EditProfileHandler handler)
    : ApiEndpoint<UsernameChange, Done>(
        new(
            Http.PUT,
            "/account/username",
            OpenTo.SignedIn,
            new(new("Сменя потребителското име.", "Changes the username."))
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(UsernameChange request, CancellationToken cancellation) =>
        handler.RenameAsync(request, cancellation);
}

internal sealed class SetLanguageEndpoint(EditProfileHandler handler)
    : ApiEndpoint<LanguageChange, Done>(
        new(
            Http.PUT,
            "/account/language",
            OpenTo.SignedIn,
            new(new("Избира езика на писмата.", "Chooses the language of mail."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(LanguageChange request, CancellationToken cancellation) =>
        handler.SetLanguageAsync(request, cancellation);
}

[TakesPhotos]
internal sealed class SetAvatarEndpoint(EditProfileHandler handler)
    : ApiEndpoint<PhotoUpload, Done>(
        new(Http.PUT, "/account/avatar", OpenTo.Verified, new(new("Качва профилна снимка.", "Uploads an avatar.")))
        {
            Refuses = [413],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(PhotoUpload request, CancellationToken cancellation) =>
        handler.SetAvatarAsync(request.File, cancellation);
}

internal sealed class RemoveAvatarEndpoint(EditProfileHandler handler)
    : ApiEndpoint<Done>(
        new(Http.DELETE, "/account/avatar", OpenTo.SignedIn, new(new("Маха профилната снимка.", "Removes the avatar.")))
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.RemoveAvatarAsync(cancellation);
}
