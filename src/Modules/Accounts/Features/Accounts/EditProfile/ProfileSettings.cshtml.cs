using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.EditProfile;

[TakesPhotos]
[CredentialAttempt]
internal sealed class ProfileSettingsModel(EditProfileHandler handler) : SettingsPage
{
    private static string Saved => T("Запазено.", "Saved.");

    // A page's handlers share one policy, and this one alone publishes something.
    public async Task<IActionResult> OnPostAvatarAsync(IFormFile? file, CancellationToken cancellation) =>
        Member.Of(User)!.IsVerified ? Finish(await handler.SetAvatarAsync(file, cancellation), Saved) : Forbid();

    public async Task<IActionResult> OnPostRemoveAvatarAsync(CancellationToken cancellation) =>
        Finish(await handler.RemoveAvatarAsync(cancellation), Saved);

    public async Task<IActionResult> OnPostRenameAsync(UsernameChange form, CancellationToken cancellation) =>
        Finish(await handler.RenameAsync(form, cancellation), Saved);

    public async Task<IActionResult> OnPostLanguageAsync(LanguageChange form, CancellationToken cancellation) =>
        Finish(await handler.SetLanguageAsync(form, cancellation), Saved);
}
