using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageData;

internal sealed class DownloadDataEndpoint(DownloadDataHandler handler) : ApiEndpoint<Download>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/account/export",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Дава всичките ви данни в един ZIP.", "Gives all your data as one ZIP."))
    );

    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        await handler.HandleAsync(cancellation);
}
