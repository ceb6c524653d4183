using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.Suggest;

internal sealed class CompleteEndpoint(CompleteHandler handler) : ApiEndpoint<CompletionList>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Предлага видове, селища, планини и места, докато се пише.",
            "Offers kinds, settlements, areas and places while someone types."
        ),
        new ApiParameter("q", new("Написаното досега.", "What has been typed so far.")),
        new ApiParameter("onlyWhere", new("Само селища и планини.", "Only settlements and areas."))
        {
            Choices = ["true", "false"],
        }
    )
    {
        Example = "/completions?q=vodop",
    };

    private static readonly ApiRoute Declared = new(Http.GET, "/completions", OpenTo.Anyone, Doc);

    protected override Task<Result<CompletionList>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
