using FastEndpoints;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.ViewProfile;

internal sealed record ProfileJson(string Username, string Url, string? AvatarUrl, Role Role, DateTime JoinedAt);

internal sealed class ViewProfileHandler(UserManager<Account> users)
{
    /// <summary>By name only, so that no one can test whether an address has an account.</summary>
    public async Task<Result<Account>> HandleAsync(string? name) =>
        name?.Contains('@') == false && await users.FindByLoginAsync(name) is { IsSuspended: false } account
            ? account
            : Refusal.NotFound(T("Няма член с такова име.", "No member has this name."));
}

internal sealed class GetProfileEndpoint(ViewProfileHandler handler, PublicAddress address)
    : ApiEndpoint<ProfileJson>(
        new(
            Http.GET,
            "/users/{name}",
            OpenTo.Anyone,
            new(
                new("Дава публичния профил на член.", "Gives a member's public profile."),
                new ApiParameter("name", new("Потребителското име.", "The username."))
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<ProfileJson>> RunAsync(CancellationToken cancellation) =>
        (await handler.HandleAsync(Segment("name"))).Map(account =>
        {
            var all = AccountJson.Of(account, address);
            return new ProfileJson(
                all.Username,
                address.Of(Member.ProfilePath(all.Username)),
                all.AvatarUrl,
                all.Role,
                all.JoinedAt
            );
        });
}
