using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal sealed class SuggestEditHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    PlaceChanges changes,
    Region region,
    Caller caller,
    TimeProvider clock
)
{
    // Each one is a mail to the owner.
    private const int MostWaitingForAPlace = 5;

    public async Task<Result<Suggestion>> HandleAsync(
        string? placeId,
        PlaceEdit input,
        CancellationToken cancellation
    ) =>
        await (await session.FindPlaceAsync(placeId, viewer: null, cancellation)).ThenAsync(async seen =>
            await (await changes.LockAsync(seen.Id, cancellation)).ThenAsync(place =>
                SuggestAsync(place.Concealed(), input, cancellation)
            )
        );

    private async Task<Result<Suggestion>> SuggestAsync(Place place, PlaceEdit input, CancellationToken cancellation)
    {
        var (author, note) = (caller.SignedIn, UserText.Tidy(input.Note));
        if (place.OwnerId == author.Id)
            return Refusal.Conflict(
                T("Мястото е ваше, така че направо го редактирайте.", "The place is yours, so simply edit it.")
            );
        if (
            await session.LoadRevisionAsync(place, input.Version ?? place.Version, cancellation)
            is not { Details: var seen }
        )
            return PlaceRefusals.Outdated(place);

        // An old version only tells which fields were changed. Nothing else of it is kept, since history is private.
        var before = place.Details;
        if (before.IsFragile)
            seen = ExactSpot.Of(before).Onto(seen with { IsFragile = true });
        var after = input
            .ApplyTo(seen, region)
            .Map(wanted => PlaceField.Carry(PlaceField.Changed(seen, wanted), wanted, before));
        if (
            Refusal.Of([
                .. after.Refusal?.Errors ?? [],
                UserText.CheckLine("note", note, 0, 500) ?? Profanity.Check("note", note),
            ]) is
            { } invalid
        )
            return invalid;
        if (
            PlaceField
                .Changed(before, after.Value!)
                .Find(field => field.Name == "isFragile" || (before.IsFragile && field.IsOfSpot)) is
            { } guarded
        )
            return Refusal.Invalid(
                guarded.Name,
                T(
                    "За уязвимо място това решават само авторът и модераторите.",
                    "For a fragile place, only its author and moderators decide this."
                )
            );
        if (after.Value == before)
            return Refusal.Unreadable(T("Не сте променили нищо.", "You have changed nothing."));

        var waiting = await session
            .Query<Suggestion>()
            .Where(other =>
                other.PlaceId == place.Id && other.AuthorId == author.Id && other.Status == SuggestionStatus.Waiting
            )
            .ToListAsync(cancellation);
        if (waiting.FirstOrDefault(other => other.After == after.Value) is { } repeated)
            return repeated;
        if (waiting.Count >= MostWaitingForAPlace)
            return Refusal.Conflict(
                T(
                    $"Вече чакат {MostWaitingForAPlace} ваши предложения за това място.",
                    $"{MostWaitingForAPlace} of your suggestions for this place are waiting already."
                )
            );

        var suggestion = new Suggestion(
            Guid.CreateVersion7(),
            place.Id,
            place.OwnerId,
            author.Id,
            before,
            after.Value!,
            note,
            clock.GetUtcNow()
        );
        session.Store(suggestion);
        await outbox.PublishAsync(
            new SuggestionChanged(
                suggestion.Id,
                place.Id,
                place.OwnerId,
                SuggestionLetters.Made(suggestion, place, author)
            )
        );
        return await session.CommitAsync<Suggestion>(suggestion, cancellation);
    }
}
