using Marten;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <param name="PlaceVersion">The place's latest, against which conflicts are shown.</param>
internal sealed record SuggestionJson(
    Guid Id,
    string Url,
    long PlaceId,
    string PlaceTitle,
    int PlaceVersion,
    string? Author,
    string Note,
    SuggestionStatus Status,
    DateTime CreatedAt,
    bool CanDecide,
    IReadOnlyList<Difference> Changes
);

/// <param name="Waiting">For the caller's decision, the oldest first; at most 100.</param>
/// <param name="Mine">The caller's latest 100.</param>
internal sealed record SuggestionLists(IReadOnlyList<SuggestionJson> Waiting, IReadOnlyList<SuggestionJson> Mine);

internal sealed class ViewSuggestionsHandler(
    IQuerySession session,
    Caller caller,
    PublicAddress address,
    TimeProvider clock
)
{
    private const int MostListed = 100;

    public static Refusal Missing => Refusal.NotFound(T("Няма такова предложение.", "There is no such suggestion."));

    public async Task<Result<Suggestion>> LoadAsync(string? id, CancellationToken cancellation) =>
        !Guid.TryParse(id, out var key) || await session.LoadAsync<Suggestion>(key, cancellation) is not { } found
            ? Missing
        : found.IsVisibleTo(caller.SignedIn) ? found
        : Refusal.Forbidden(
            T(
                "Това предложение не е ваше, нито е за ваше място.",
                "This suggestion is neither yours nor for a place of yours."
            )
        );

    public Task<Result<SuggestionJson>> DescribeAsync(Result<Suggestion> result, CancellationToken cancellation) =>
        result.ThenAsync<SuggestionJson>(async suggestion =>
            await DescribeAsync([suggestion], cancellation) is [var described] ? described : Missing
        );

    public async Task<SuggestionLists> ListAsync(CancellationToken cancellation)
    {
        var (memberId, overdue) = (caller.SignedIn.Id, clock.GetUtcNow() - Suggestion.OwnersTime);
        var open = session.Query<Suggestion>().Where(suggestion => suggestion.Status == SuggestionStatus.Waiting);
        open =
            caller.SignedIn.Role >= Role.Moderator
                ? open.Where(suggestion =>
                    suggestion.OwnerId == memberId || suggestion.OwnerId == null || suggestion.CreatedAt <= overdue
                )
                : open.Where(suggestion => suggestion.OwnerId == memberId);
        var waiting = await open.OrderBy(suggestion => suggestion.Id).Take(MostListed).ToListAsync(cancellation);
        var mine = await session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.AuthorId == memberId)
            .OrderByDescending(suggestion => suggestion.Id)
            .Take(MostListed)
            .ToListAsync(cancellation);
        return new(await DescribeAsync(waiting, cancellation), await DescribeAsync(mine, cancellation));
    }

    public Task<Result<Paged<SuggestionJson>>> ListWaitingAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish(Paging.Read(query))
            .MapAsync(async number =>
            {
                var page = await session
                    .Query<Suggestion>()
                    .Where(suggestion => suggestion.Status == SuggestionStatus.Waiting)
                    .OrderBy(suggestion => suggestion.Id)
                    .PageAsync(number, cancellation);
                return new Paged<SuggestionJson>(await DescribeAsync(page.Items, cancellation), page.Next);
            });

    private async Task<List<SuggestionJson>> DescribeAsync(
        IReadOnlyList<Suggestion> suggestions,
        CancellationToken cancellation
    )
    {
        var places = (
            await session.LoadPublicPlacesAsync(
                [.. suggestions.Select(suggestion => suggestion.PlaceId).Distinct()],
                cancellation
            )
        ).ConvertAll(place => place.SeenBy(caller.Member));
        var nameOf = await session.NamesAsync(
            suggestions.Select(suggestion => (Guid?)suggestion.AuthorId),
            cancellation
        );
        return
        [
            .. suggestions.Join(
                places,
                suggestion => suggestion.PlaceId,
                place => place.Id,
                (suggestion, place) =>
                    new SuggestionJson(
                        suggestion.Id,
                        address.Of(suggestion.Path),
                        place.Id,
                        place.Details.Title,
                        place.Version,
                        nameOf(suggestion.AuthorId),
                        suggestion.Note,
                        suggestion.Status,
                        suggestion.CreatedAt.UtcDateTime,
                        suggestion.Status == SuggestionStatus.Waiting
                            && suggestion.IsDecidableBy(caller.SignedIn, clock.GetUtcNow()),
                        // One that was made before the place became fragile may hold its point.
                        suggestion
                            .Fields.FindAll(field => !field.IsOfSpot || place.Exact is null)
                            .ConvertAll(field =>
                                field.Between(suggestion.Before, suggestion.After) with
                                {
                                    ConflictsWith = suggestion.ConflictsWith(place.Details).Contains(field)
                                        ? field.Show(place.Details) ?? ""
                                        : null,
                                }
                            )
                    )
            ),
        ];
    }
}
