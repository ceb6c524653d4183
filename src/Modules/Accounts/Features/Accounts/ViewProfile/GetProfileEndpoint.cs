using FastEndpoints;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.ViewProfile;

internal sealed class GetProfileEndpoint(ViewProfileHandler handler, PublicAddress address)
    : ApiEndpoint<ProfileJson>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/users/{name}",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase("Дава публичния профил на член.", "Gives a member's public profile."),
            new ApiParameter("name", new Phrase("Потребителското име.", "The username."))
        )
    )
    {
        Refuses = [404],
    };

    protected override async Task<Result<ProfileJson>> RunAsync(CancellationToken cancellation)
    {
        var found = await handler.HandleAsync(Segment("name"));
        if (found.IsRefused)
            return found.Refusal;

        return ProfileJson.Of(found.Value, address);
    }
}
