using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Contracts;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.EditProfile;

internal sealed record UsernameChange(string? Username, string? Password);

/// <param name="Language">bg or en.</param>
internal sealed record LanguageChange(string? Language);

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
    private static readonly PhotoShape AvatarShape = new([96, 256], IsSquare: true);

    public async Task<Result<Done>> RenameAsync(UsernameChange form, CancellationToken cancellation)
    {
        var name = Username.Tidy(form.Username);
        if (Refusal.Of(Username.Check(name)) is { } invalid)
            return invalid;

        return await (await confirmation.ConfirmAsync(form.Password, cancellation)).ThenAsync<Done>(async account =>
        {
            if (await session.ClaimAsync(account.Id, name, email: null, cancellation) is { } taken)
                return taken;
            account.Username = name;
            await users.UpdateAsync(account);
            await outbox.PublishAsync(new MemberRenamed(account.Id, name, clock.GetUtcNow()));
            return await session.CommitAsync(cancellation);
        });
    }

    public async Task<Result<Done>> SetLanguageAsync(LanguageChange form, CancellationToken cancellation) =>
        form.Language is not (Bulgarian or English)
            ? Refusal.Invalid("language", T("Трябва да е bg или en.", "Must be bg or en."))
            : await (await session.LockOwnAccountAsync(caller, cancellation)).MapAsync(account =>
            {
                account.Language = form.Language;
                session.Store(account);
                return session.CommitAsync(cancellation);
            });

    public async Task<Result<Done>> SetAvatarAsync(IFormFile? file, CancellationToken cancellation) =>
        await (await processor.ProcessAsync(file, "file", AvatarShape, cancellation)).ThenAsync(processed =>
            photos.SaveAndUseAsync(
                processed,
                stored => ReplaceAvatarAsync(stored, CancellationToken.None),
                cancellation
            )
        );

    public Task<Result<Done>> RemoveAvatarAsync(CancellationToken cancellation) =>
        ReplaceAvatarAsync(null, cancellation);

    private async Task<Result<Done>> ReplaceAvatarAsync(StoredPhoto? avatar, CancellationToken cancellation) =>
        await (await session.LockOwnAccountAsync(caller, cancellation)).MapAsync(async account =>
        {
            if (account.Avatar is { } old)
                await outbox.PublishAsync(new DeletePhoto(old));
            account.Avatar = avatar;
            session.Store(account);
            return await session.CommitAsync(cancellation);
        });
}
