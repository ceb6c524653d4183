using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class AcceptSuggestionEndpoint(DecideSuggestionHandler handler, SuggestionJsonMaker json)
    : ApiEndpoint<SuggestionJson>(Declared)
{
    private static readonly ApiParameter Conflicts = new(
        "conflicts",
        new Phrase("Нужен при конфликти: коя стойност да остане.", "Needed with conflicts: which value stays.")
    )
    {
        Choices = WireName.All<Resolution>(),
    };

    private static readonly ApiParameter SeenVersion = new(
        "version",
        new Phrase(
            "Нужен при конфликти: placeVersion, при която сте ги видели.",
            "Needed with conflicts: the placeVersion at which you saw them."
        ),
        ApiValue.WholeNumber
    );

    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Приема предложение. Повторното приемане не променя нищо.",
            "Accepts a suggestion. Accepting it again changes nothing."
        ),
        SuggestionParameters.Id,
        Conflicts,
        SeenVersion
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/suggestions/{id}/accept", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<SuggestionJson>> RunAsync(CancellationToken cancellation)
    {
        var acceptance = ReadAcceptance(Parameters);
        if (acceptance.IsRefused)
            return acceptance.Refusal;

        var accepted = await handler.AcceptAsync(Segment("id"), acceptance.Value, cancellation);
        return await json.OfAsync(accepted, cancellation);
    }

    private static Result<Acceptance> ReadAcceptance(QueryReader query)
    {
        var conflicts = query.Choice<Resolution>(Conflicts.Name);
        var version = query.WholeNumber(SeenVersion.Name, 1, int.MaxValue);
        return query.Finish(new Acceptance(conflicts, version));
    }
}
