using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Contracts;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.EditProfile;

internal sealed class EditProfileHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    PhotoProcessor processor,
    IPhotoStore photos,
    Caller caller,
    TimeProvider clock
)
{
    private static readonly PhotoShape AvatarShape = new([AvatarWidth.Small, AvatarWidth.Large], IsSquare: true);

    public async Task<Result<Done>> RenameAsync(UsernameChange form, CancellationToken cancellation)
    {
        var name = Username.Tidy(form.Username);
        if (Username.Check(name) is { } nameError)
            return Refusal.Invalid(nameError);

        var confirmed = await confirmation.ConfirmAsync(form.Password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        if (await session.ClaimAsync(account.Id, name, email: null, cancellation) is { } taken)
            return taken;

        account.Username = name;
        await users.UpdateAsync(account);
        await outbox.PublishAsync(new MemberRenamed(account.Id, name, clock.GetUtcNow()));
        return await session.CommitAsync(cancellation);
    }

    public async Task<Result<Done>> SetLanguageAsync(LanguageChange form, CancellationToken cancellation)
    {
        if (form.Language is not (Bulgarian or English))
            return Refusal.Invalid("language", T("Трябва да е bg или en.", "Must be bg or en."));

        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var account = locked.Value;
        account.Language = form.Language;
        session.Store(account);
        return await session.CommitAsync(cancellation);
    }

    public async Task<Result<Done>> SetAvatarAsync(IFormFile? file, CancellationToken cancellation)
    {
        var processed = await processor.ProcessAsync(file, "file", AvatarShape, cancellation);
        if (processed.IsRefused)
            return processed.Refusal;

        // The change cannot be cancelled, or a commit that did go through could still have its photo discarded.
        return await photos.SaveAndUseAsync(
            processed.Value,
            stored => ReplaceAvatarAsync(stored, CancellationToken.None),
            cancellation
        );
    }

    public Task<Result<Done>> RemoveAvatarAsync(CancellationToken cancellation) =>
        ReplaceAvatarAsync(avatar: null, cancellation);

    private async Task<Result<Done>> ReplaceAvatarAsync(StoredPhoto? avatar, CancellationToken cancellation)
    {
        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var account = locked.Value;
        if (account.Avatar is { } replaced)
            await outbox.PublishAsync(new DeletePhoto(replaced));

        account.Avatar = avatar;
        session.Store(account);
        return await session.CommitAsync(cancellation);
    }
}
