using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.EditProfile;

[TakesPhotos]
[CredentialAttempt]
internal sealed class ProfileSettingsModel(EditProfileHandler handler, IDocumentSession session, Caller caller)
    : OwnAccountPage(session, caller)
{
    private static string Saved => T("Запазено.", "Saved.");

    public async Task<IActionResult> OnPostAvatarAsync(IFormFile? file, CancellationToken cancellation)
    {
        // A page's handlers share one policy. This one alone publishes something, so it checks the address itself.
        if (!Member.Of(User)!.IsVerified)
            return Forbid();

        var result = await handler.SetAvatarAsync(file, cancellation);
        return Finish(result, Saved);
    }

    public async Task<IActionResult> OnPostRemoveAvatarAsync(CancellationToken cancellation)
    {
        var result = await handler.RemoveAvatarAsync(cancellation);
        return Finish(result, Saved);
    }

    public async Task<IActionResult> OnPostRenameAsync(UsernameChange form, CancellationToken cancellation)
    {
        var result = await handler.RenameAsync(form, cancellation);
        return Finish(result, Saved);
    }

    public async Task<IActionResult> OnPostLanguageAsync(LanguageChange form, CancellationToken cancellation)
    {
        var result = await handler.SetLanguageAsync(form, cancellation);
        return Finish(result, Saved);
    }
}
