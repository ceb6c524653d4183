using Marten;
using Unpopular.Places.Contracts;
using Wolverine.Marten;

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>Records a change that the caller proposes to another's place, and tells whoever decides on it.</summary>
internal sealed class SuggestEditHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    PlaceChanges changes,
    Region region,
    Caller caller,
    TimeProvider clock
)
{
    // Each suggestion sends a mail to the place's author, so one member may not have many waiting.
    private const int MostWaitingForAPlace = 5;

    private static Refusal OwnPlace =>
        Refusal.Conflict(
            T("Мястото е ваше, така че направо го редактирайте.", "The place is yours, so simply edit it.")
        );

    private static Refusal TooManyWaiting =>
        Refusal.Conflict(
            T(
                $"Вече чакат {MostWaitingForAPlace} ваши предложения за това място.",
                $"{MostWaitingForAPlace} of your suggestions for this place are waiting already."
            )
        );

    public async Task<Result<Suggestion>> HandleAsync(string? placeId, PlaceEdit input, CancellationToken cancellation)
    {
        var locked = await LockAsThePublicSeesItAsync(placeId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        if (place.OwnerId == caller.SignedIn.Id)
            return OwnPlace;

        var start = await session.LoadRevisionAsync(place, input.Version ?? place.Version, cancellation);
        if (start is null)
            return PlaceRefusals.Outdated(place);

        var suggested = ReadSuggested(input, start.Details, place.Details);
        if (suggested.IsRefused)
            return suggested.Refusal;

        var waiting = await ListOwnWaitingAsync(place.Id, cancellation);
        if (waiting.FirstOrDefault(earlier => earlier.After == suggested.Value) is { } repeated)
            return repeated;
        if (waiting.Count >= MostWaitingForAPlace)
            return TooManyWaiting;

        return await SaveAsync(place, suggested.Value, UserText.Tidy(input.Note), cancellation);
    }

    private static FieldError? CheckFragileFields(PlaceDetails current, PlaceDetails suggested)
    {
        var changedFields = PlaceField.Changed(current, suggested);
        var guarded = changedFields.Find(field => field.Name == "isFragile" || (current.IsFragile && field.IsOfSpot));
        if (guarded is null)
            return null;

        var message = T(
            "За уязвимо място това решават само авторът и модераторите.",
            "For a fragile place, only its author and moderators decide this."
        );
        return new FieldError(guarded.Name, message);
    }

    // Even a moderator suggests on the public view, so that the true spot of a fragile place enters no suggestion.
    private async Task<Result<Place>> LockAsThePublicSeesItAsync(string? placeId, CancellationToken cancellation)
    {
        var found = await session.FindPlaceAsync(placeId, viewer: null, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var locked = await changes.LockAsync(found.Value.Id, cancellation);
        return locked.Map(place => place.Concealed());
    }

    /// <summary>Gives the place's details as they would be with the suggestion.</summary>
    /// <param name="start">
    /// The version that the member started from. It only tells which fields they changed, and nothing else of it is
    /// kept, since a place's history is private.
    /// </param>
    private Result<PlaceDetails> ReadSuggested(PlaceEdit input, PlaceDetails start, PlaceDetails current)
    {
        // An old version holds the true spot of a fragile place, where the member was shown the circle.
        var seen = current.IsFragile ? ExactSpot.Of(current).Onto(start with { IsFragile = true }) : start;
        var wanted = input.ApplyTo(seen, region);
        var fieldErrors = wanted.Refusal?.Errors ?? [];
        var noteError = input.CheckNote() ?? Profanity.Check("note", UserText.Tidy(input.Note));
        if (Refusal.Of([.. fieldErrors, noteError]) is { } invalid)
            return invalid;

        var changedFields = PlaceField.Changed(seen, wanted.Value!);
        var suggested = PlaceField.Carry(changedFields, from: wanted.Value!, onto: current);
        if (CheckFragileFields(current, suggested) is { } guarded)
            return Refusal.Invalid(guarded);
        if (suggested == current)
            return Refusal.Unreadable(T("Не сте променили нищо.", "You have changed nothing."));

        return suggested;
    }

    private Task<IReadOnlyList<Suggestion>> ListOwnWaitingAsync(long placeId, CancellationToken cancellation)
    {
        var authorId = caller.SignedIn.Id;
        return session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.PlaceId == placeId && suggestion.AuthorId == authorId)
            .Where(suggestion => suggestion.Status == SuggestionStatus.Waiting)
            .ToListAsync(cancellation);
    }

    private async Task<Suggestion> SaveAsync(
        Place place,
        PlaceDetails suggested,
        string note,
        CancellationToken cancellation
    )
    {
        var author = caller.SignedIn;
        var suggestion = new Suggestion(
            Guid.CreateVersion7(),
            place.Id,
            place.OwnerId,
            author.Id,
            Before: place.Details,
            After: suggested,
            note,
            clock.GetUtcNow()
        );
        session.Store(suggestion);

        var letter = SuggestionLetters.Made(suggestion, place, author);
        await outbox.PublishAsync(new SuggestionChanged(suggestion.Id, place.Id, RecipientId: place.OwnerId, letter));
        await session.SaveChangesAsync(cancellation);
        return suggestion;
    }
}
