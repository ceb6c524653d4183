using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Wolverine.Marten;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal enum Resolution
{
    Current,
    Suggested,
}

/// <summary>Both are needed only when the suggestion has conflicts.</summary>
/// <param name="Conflicts">Which value stays in fields that have changed since.</param>
/// <param name="Version">The version of the place whose conflicts were seen.</param>
internal sealed record Acceptance(Resolution? Conflicts, int? Version);

internal sealed class DecideSuggestionHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    ViewSuggestionsHandler suggestions,
    PlaceChanges changes,
    Caller caller,
    TimeProvider clock
)
{
    public Task<Result<Suggestion>> AcceptAsync(string? id, Acceptance choice, CancellationToken cancellation) =>
        DecideAsync(id, SuggestionStatus.Accepted, choice, cancellation);

    public Task<Result<Suggestion>> RejectAsync(string? id, CancellationToken cancellation) =>
        DecideAsync(id, SuggestionStatus.Rejected, choice: null, cancellation);

    private async Task<Result<Suggestion>> DecideAsync(
        string? id,
        SuggestionStatus verdict,
        Acceptance? choice,
        CancellationToken cancellation
    )
    {
        var seen = await suggestions.LoadAsync(id, cancellation);
        if (seen.IsRefused)
            return seen.Refusal;
        var locked = await changes.LockAsync(seen.Value.PlaceId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        // Read again under the place's lock, so that two decisions at once cannot both apply.
        return await (await suggestions.LoadAsync(id, cancellation)).ThenAsync<Suggestion>(async suggestion =>
        {
            if (!suggestion.IsDecidableBy(caller.SignedIn, clock.GetUtcNow()))
                return Refusal.Forbidden(
                    T(
                        "Решава авторът на мястото, а след 14 дни и модератор.",
                        "The place's author decides, and after 14 days so may a moderator."
                    )
                );
            if (suggestion.Status == verdict)
                return suggestion;
            if (suggestion.Status != SuggestionStatus.Waiting)
                return Refusal.Conflict(
                    T("По това предложение вече има решение.", "This suggestion has been decided already.")
                );

            var details = choice is null ? locked.Value.Details : Merge(suggestion, locked.Value, choice);
            if (details.IsRefused)
                return details.Refusal;

            var decided = suggestion with { Status = verdict };
            session.Store(decided);
            await changes.LogAsync(locked.Value, Measure.Decide, verdict.ToWireName());
            await outbox.PublishAsync(
                new SuggestionChanged(
                    decided.Id,
                    decided.PlaceId,
                    decided.AuthorId,
                    SuggestionLetters.Decided(decided, locked.Value)
                )
            );
            await changes.CommitAsync(
                locked.Value,
                locked.Value with
                {
                    Details = details.Value,
                },
                ChangeKind.Suggested,
                cancellation,
                decided.AuthorId
            );
            return decided;
        });
    }

    private static Result<PlaceDetails> Merge(Suggestion suggestion, Place place, Acceptance choice)
    {
        var conflicts = suggestion.ConflictsWith(place.Details);
        if (conflicts.Count > 0 && (choice.Conflicts is null || choice.Version != place.Version))
        {
            return Refusal.Invalid([
                .. conflicts.Select(field => new FieldError(
                    field.Name,
                    T(
                        $"Полето „{field.Label}“ е променено след предложението. Изберете коя стойност да остане.",
                        $"The field “{field.Label}” has changed since the suggestion. Choose which value stays."
                    )
                )),
            ]) with
            {
                Status = StatusCodes.Status409Conflict,
            };
        }

        return PlaceField.Carry(
            choice.Conflicts == Resolution.Suggested ? suggestion.Fields : suggestion.Fields.Except(conflicts),
            suggestion.After,
            place.Details
        );
    }
}
