using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.ViewProfile;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Photos;
using Wolverine.Marten;

namespace Unpopular.Accounts.Administer;

internal sealed class ProfileSource(IDocumentSession session, IMartenOutbox outbox, ViewProfileHandler profiles)
    : IContentSource
{
    public bool Holds(TargetType type) => type == TargetType.Profile;

    public async Task<Content?> FindAsync(Target target, CancellationToken cancellation) =>
        (
            Guid.TryParseExact(target.Id, "D", out var id)
                ? await session.LoadAsync<Account>(id, cancellation)
                : (await profiles.HandleAsync(target.Id)).Value
        )
            is not { } account
            ? null
            : new(
                new(TargetType.Profile, $"{account.Id}"),
                account.Username,
                "",
                Member.ProfilePath(account.Username),
                account.Id,
                account.IsSuspended,
                account.Avatar is null ? [] : [Measure.RemovePicture]
            )
            {
                Picture = account.Avatar,
                PictureUrl = account.Avatar?.UrlAt(256),
            };

    public async Task<Result<Done>> ApplyAsync(
        Target target,
        Measure measure,
        string? text,
        CancellationToken cancellation
    )
    {
        if (await session.LockAccountAsync(Guid.Parse(target.Id), cancellation) is not { Avatar: { } avatar } account)
            return AdministerMembersHandler.Missing;
        await outbox.PublishAsync(new DeletePhoto(avatar));
        account.Avatar = null;
        session.Store(account);
        return Done.Value;
    }
}

/// <summary>Accounts are for admins only, so a moderator sees nothing here.</summary>
public sealed class AuthorMeasures : ViewComponent
{
    public IViewComponentResult Invoke(Member model) =>
        Member.Of(UserClaimsPrincipal)?.Role == Role.Admin
            ? View("/Features/Accounts/Administer/_Sanctions.cshtml", model)
            : Content("");
}
