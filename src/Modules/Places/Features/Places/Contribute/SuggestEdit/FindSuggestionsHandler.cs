using Marten;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>Finds the suggestions that the caller may see. Their ids rise with time, so lists sort by id.</summary>
internal sealed class FindSuggestionsHandler(IQuerySession session, Caller caller, TimeProvider clock)
{
    private const int MostListed = 100;

    public static Refusal Missing => Refusal.NotFound(T("Няма такова предложение.", "There is no such suggestion."));

    private static Refusal NotYours =>
        Refusal.Forbidden(
            T(
                "Това предложение не е ваше, нито е за ваше място.",
                "This suggestion is neither yours nor for a place of yours."
            )
        );

    public async Task<Result<Suggestion>> FindAsync(string? id, CancellationToken cancellation)
    {
        if (!Guid.TryParse(id, out var key))
            return Missing;

        var suggestion = await session.LoadAsync<Suggestion>(key, cancellation);
        if (suggestion is null)
            return Missing;

        return suggestion.IsVisibleTo(caller.SignedIn) ? suggestion : NotYours;
    }

    /// <summary>Lists those that wait for the caller's decision, the oldest first.</summary>
    public Task<IReadOnlyList<Suggestion>> ListToDecideAsync(CancellationToken cancellation) =>
        WaitingForCaller().OrderBy(suggestion => suggestion.Id).Take(MostListed).ToListAsync(cancellation);

    /// <summary>Lists those that the caller has made, the latest first.</summary>
    public Task<IReadOnlyList<Suggestion>> ListOwnAsync(CancellationToken cancellation)
    {
        var memberId = caller.SignedIn.Id;
        return session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.AuthorId == memberId)
            .OrderByDescending(suggestion => suggestion.Id)
            .Take(MostListed)
            .ToListAsync(cancellation);
    }

    /// <summary>This is only for moderators. It lists all that wait, the oldest first.</summary>
    public async Task<Result<Paged<Suggestion>>> ListAllWaitingAsync(QueryReader query, CancellationToken cancellation)
    {
        var pageNumber = query.Finish(Paging.Read(query));
        if (pageNumber.IsRefused)
            return pageNumber.Refusal;

        return await Waiting().OrderBy(suggestion => suggestion.Id).PageAsync(pageNumber.Value, cancellation);
    }

    private IQueryable<Suggestion> Waiting() =>
        session.Query<Suggestion>().Where(suggestion => suggestion.Status == SuggestionStatus.Waiting);

    /// <summary>It is the rule of <see cref="Suggestion.IsDecidableBy"/>, as a query.</summary>
    private IQueryable<Suggestion> WaitingForCaller()
    {
        var memberId = caller.SignedIn.Id;
        if (caller.SignedIn.Role < Role.Moderator)
            return Waiting().Where(suggestion => suggestion.OwnerId == memberId);

        var overdue = clock.GetUtcNow() - Suggestion.OwnersTime;
        return Waiting()
            .Where(suggestion =>
                suggestion.OwnerId == memberId || suggestion.OwnerId == null || suggestion.CreatedAt <= overdue
            );
    }
}
