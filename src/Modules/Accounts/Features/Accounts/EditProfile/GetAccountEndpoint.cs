using FastEndpoints;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.EditProfile;

internal sealed class GetAccountEndpoint(IQuerySession session, Caller caller, PublicAddress address)
    : ApiEndpoint<AccountJson>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/account",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Дава собствения ви профил.", "Gives your own account."))
    );

    protected override async Task<Result<AccountJson>> RunAsync(CancellationToken cancellation)
    {
        var account = await session.LoadOwnAccountAsync(caller, cancellation);
        return AccountJson.Of(account, address);
    }
}
