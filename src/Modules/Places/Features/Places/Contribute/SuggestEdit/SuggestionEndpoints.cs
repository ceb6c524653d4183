using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class SuggestEditEndpoint(SuggestEditHandler handler, ViewSuggestionsHandler view)
    : ApiEndpoint<PlaceEdit, SuggestionJson>(
        new(
            Http.POST,
            "/places/{id}/suggestions",
            OpenTo.Verified,
            new(
                new(
                    "Предлага промяна на посочените полета в чуждо място.",
                    "Suggests a change to the given fields of another's place."
                ),
                PlaceParameters.Id
            )
        )
        {
            Creates = true,
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<SuggestionJson>> RunAsync(PlaceEdit request, CancellationToken cancellation) =>
        await view.DescribeAsync(await handler.HandleAsync(Segment("id"), request, cancellation), cancellation);

    protected override string LocationOf(SuggestionJson created) => $"{ApiRoutes.Root}/suggestions/{created.Id}";
}

internal sealed class ListSuggestionsEndpoint(ViewSuggestionsHandler view)
    : ApiEndpoint<SuggestionLists>(
        new(
            Http.GET,
            "/suggestions",
            OpenTo.SignedIn,
            new(
                new(
                    "Изброява вашите предложения и онези, които чакат вас.",
                    "Lists your suggestions, and those that wait for you."
                )
            )
        )
    )
{
    protected override async Task<Result<SuggestionLists>> RunAsync(CancellationToken cancellation) =>
        await view.ListAsync(cancellation);
}

internal sealed class GetSuggestionEndpoint(ViewSuggestionsHandler view)
    : ApiEndpoint<SuggestionJson>(
        new(
            Http.GET,
            "/suggestions/{id}",
            OpenTo.Verified,
            new(
                new(
                    "Дава предложение с разликите и конфликтите му.",
                    "Gives a suggestion with its differences and conflicts."
                ),
                Id
            )
        )
        {
            Refuses = [404],
        }
    )
{
    public static readonly ApiParameter Id = new("id", new("Номерът на предложението.", "The suggestion's id."));

    protected override async Task<Result<SuggestionJson>> RunAsync(CancellationToken cancellation) =>
        await view.DescribeAsync(await view.LoadAsync(Segment("id"), cancellation), cancellation);
}

internal sealed class AcceptSuggestionEndpoint(DecideSuggestionHandler handler, ViewSuggestionsHandler view)
    : ApiEndpoint<SuggestionJson>(
        new(
            Http.POST,
            "/suggestions/{id}/accept",
            OpenTo.Verified,
            new(
                new(
                    "Приема предложение. Повторното приемане не променя нищо.",
                    "Accepts a suggestion. Accepting it again changes nothing."
                ),
                GetSuggestionEndpoint.Id,
                new(
                    "conflicts",
                    new("Нужен при конфликти: коя стойност да остане.", "Needed with conflicts: which value stays.")
                )
                {
                    Choices = WireName.All<Resolution>(),
                },
                new(
                    "version",
                    new(
                        "Нужен при конфликти: placeVersion, при която сте ги видели.",
                        "Needed with conflicts: the placeVersion at which you saw them."
                    ),
                    ApiValue.WholeNumber
                )
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<SuggestionJson>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        var choice = query.Finish(
            new Acceptance(query.Choice<Resolution>("conflicts"), query.WholeNumber("version", 1, int.MaxValue))
        );
        return await view.DescribeAsync(
            await choice.ThenAsync(given => handler.AcceptAsync(Segment("id"), given, cancellation)),
            cancellation
        );
    }
}

internal sealed class RejectSuggestionEndpoint(DecideSuggestionHandler handler, ViewSuggestionsHandler view)
    : ApiEndpoint<SuggestionJson>(
        new(
            Http.POST,
            "/suggestions/{id}/reject",
            OpenTo.Verified,
            new(new("Отхвърля предложение.", "Rejects a suggestion."), GetSuggestionEndpoint.Id)
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<SuggestionJson>> RunAsync(CancellationToken cancellation) =>
        await view.DescribeAsync(await handler.RejectAsync(Segment("id"), cancellation), cancellation);
}
