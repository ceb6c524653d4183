using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Wolverine.Marten;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>Accepts or rejects a suggestion. Making the same decision again changes nothing.</summary>
internal sealed class DecideSuggestionHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    FindSuggestionsHandler suggestions,
    PlaceChanges changes,
    Caller caller,
    TimeProvider clock
)
{
    private static Refusal NotYoursToDecide =>
        Refusal.Forbidden(
            T(
                "Решава авторът на мястото, а след 14 дни и модератор.",
                "The place's author decides, and after 14 days so may a moderator."
            )
        );

    private static Refusal DecidedAlready =>
        Refusal.Conflict(T("По това предложение вече има решение.", "This suggestion has been decided already."));

    public async Task<Result<Suggestion>> AcceptAsync(string? id, Acceptance acceptance, CancellationToken cancellation)
    {
        var locked = await LockAsync(id, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var (suggestion, place) = locked.Value;
        if (suggestion.Status == SuggestionStatus.Accepted)
            return suggestion;
        if (suggestion.Status == SuggestionStatus.Rejected)
            return DecidedAlready;

        var details = Merge(suggestion, place, acceptance);
        if (details.IsRefused)
            return details.Refusal;

        var accepted = await RecordAsync(suggestion, SuggestionStatus.Accepted, place);
        var changed = place with { Details = details.Value };
        await changes.CommitAsync(place, changed, ChangeKind.Suggested, cancellation, suggestion.AuthorId);
        return accepted;
    }

    public async Task<Result<Suggestion>> RejectAsync(string? id, CancellationToken cancellation)
    {
        var locked = await LockAsync(id, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var (suggestion, place) = locked.Value;
        if (suggestion.Status == SuggestionStatus.Rejected)
            return suggestion;
        if (suggestion.Status == SuggestionStatus.Accepted)
            return DecidedAlready;

        var rejected = await RecordAsync(suggestion, SuggestionStatus.Rejected, place);
        await session.SaveChangesAsync(cancellation);
        return rejected;
    }

    private static Result<PlaceDetails> Merge(Suggestion suggestion, Place place, Acceptance acceptance)
    {
        var conflicts = suggestion.ConflictsWith(place.Details);
        var areResolved = acceptance.Conflicts is not null && acceptance.Version == place.Version;
        if (conflicts.Count > 0 && !areResolved)
        {
            var unresolved = Refusal.Invalid(conflicts.ConvertAll(MustChoose));
            return unresolved with { Status = StatusCodes.Status409Conflict };
        }

        var fields =
            acceptance.Conflicts == Resolution.Suggested ? suggestion.Fields : suggestion.Fields.Except(conflicts);
        return PlaceField.Carry(fields, from: suggestion.After, onto: place.Details);
    }

    private static FieldError MustChoose(PlaceField field) =>
        new(
            field.Name,
            T(
                $"Полето „{field.Label}“ е променено след предложението. Изберете коя стойност да остане.",
                $"The field “{field.Label}” has changed since the suggestion. Choose which value stays."
            )
        );

    /// <summary>Locks the suggestion's place, and refuses a caller who may not decide.</summary>
    private async Task<Result<LockedSuggestion>> LockAsync(string? id, CancellationToken cancellation)
    {
        var seen = await suggestions.FindAsync(id, cancellation);
        if (seen.IsRefused)
            return seen.Refusal;

        var place = await changes.LockAsync(seen.Value.PlaceId, cancellation);
        if (place.IsRefused)
            return place.Refusal;

        // It is read again under the place's lock, so that two decisions at once cannot both apply.
        var latest = await suggestions.FindAsync(id, cancellation);
        if (latest.IsRefused)
            return latest.Refusal;
        if (!latest.Value.IsDecidableBy(caller.SignedIn, clock.GetUtcNow()))
            return NotYoursToDecide;

        return new LockedSuggestion(latest.Value, place.Value);
    }

    /// <summary>Stores the verdict, logs it if it is a moderator's, and tells the suggestion's author.</summary>
    private async Task<Suggestion> RecordAsync(Suggestion suggestion, SuggestionStatus verdict, Place place)
    {
        var decided = suggestion with { Status = verdict };
        session.Store(decided);
        await changes.LogAsync(place, Measure.Decide, reason: verdict.ToWireName());

        var letter = SuggestionLetters.Decided(decided, place);
        await outbox.PublishAsync(new SuggestionChanged(decided.Id, place.Id, RecipientId: decided.AuthorId, letter));
        return decided;
    }

    private sealed record LockedSuggestion(Suggestion Suggestion, Place Place);
}
