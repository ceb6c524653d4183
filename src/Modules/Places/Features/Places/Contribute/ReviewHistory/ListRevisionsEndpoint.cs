using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ReviewHistory;

internal sealed class ListRevisionsEndpoint(ListRevisionsHandler handler) : ApiEndpoint<RevisionList>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изброява версиите на ваше място, от най-новата.",
            "Lists the versions of your place, the latest first."
        ),
        PlaceParameters.Id,
        new ApiParameter(
            "before",
            new("Само версии преди тази.", "Only versions before this one."),
            ApiValue.WholeNumber
        )
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/places/{id}/revisions", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<RevisionList>> RunAsync(CancellationToken cancellation)
    {
        var found = await handler.HandleAsync(Segment("id"), Parameters, cancellation);
        return found.Map(history => history.Revisions);
    }
}
