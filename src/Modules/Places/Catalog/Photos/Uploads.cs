using Marten;
using Marten.Patching;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Catalog;

/// <summary>
/// Keeps the photos of a form until it is saved. Each is stored as soon as it arrives, so that a refused form loses
/// none, and each can show its own progress.
/// </summary>
internal sealed class Uploads(
    IDocumentSession session,
    IDocumentStore store,
    PhotoProcessor processor,
    IPhotoStore photos,
    Region region,
    Caller caller,
    TimeProvider clock
)
{
    private const string Field = "photos";
    private const int MostWaitingForAMember = 50;

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(Drafts.DaysKept);

    public static Refusal TooMany =>
        Refusal.Invalid(
            Field,
            T(
                $"Едно място може да има до {Photo.MostOnAPlace} снимки.",
                $"A place may have at most {Photo.MostOnAPlace} photos."
            )
        );

    private static Refusal Expired =>
        Refusal.Invalid(
            Field,
            T(
                "Някоя от снимките е чакала твърде дълго. Добавете я пак.",
                "One of the photos has waited too long. Add it again."
            )
        );

    /// <summary>Stores a photo in a transaction of its own, so that it stays whatever becomes of the form.</summary>
    public async Task<Result<Upload>> StageAsync(IFormFile? file, Guid ownerId, CancellationToken cancellation)
    {
        await using var ownSession = store.LightweightSession();
        var now = clock.GetUtcNow();
        await MakeRoomAsync(ownerId, ownSession, now, cancellation);

        var processed = await processor.ProcessAsync(file, Field, Photo.Shape, cancellation);
        if (processed.IsRefused)
            return processed.Refusal;

        var takenAt = PositionOf(processed.Value);
        return await photos.SaveAndUseAsync(processed.Value, RecordAsync, cancellation);

        async Task<Result<Upload>> RecordAsync(StoredPhoto stored)
        {
            var photo = Photo.New(stored, clock.GetUtcNow());
            var upload = new Upload(photo.Id, ownerId, photo, takenAt, ExpiresAt: now + Lifetime);
            ownSession.Store(upload);

            // This cannot be cancelled, since a commit that might have happened must not lose its files.
            await ownSession.SaveChangesAsync(CancellationToken.None);
            return upload;
        }
    }

    /// <summary>Gives only the caller's own uploads that have not expired, in the order of the ids.</summary>
    public async Task<List<Upload>> LoadAsync(IEnumerable<string> ids, CancellationToken cancellation)
    {
        List<string> wanted = [.. ids.Where(Photo.IsWellFormedId)];
        var found = await session.LoadManyAsync<Upload>(cancellation, wanted);

        var usable = found.Where(upload =>
            upload.OwnerId == caller.SignedIn.Id && upload.ExpiresAt > clock.GetUtcNow()
        );
        return [.. usable.OrderBy(upload => wanted.IndexOf(upload.Id))];
    }

    /// <summary>
    /// Gives a place's photos as they were chosen, from those that it has and the caller's uploads. It uses those
    /// uploads up, so call it after <see cref="Contributors.BeginWriteAsync"/>, and commit afterwards.
    /// </summary>
    public async Task<Result<List<Photo>>> ClaimAsync(
        IReadOnlyList<PhotoChoice> choices,
        IReadOnlyList<Photo> existing,
        CancellationToken cancellation
    )
    {
        List<PhotoChoice> distinct = [.. choices.DistinctBy(choice => choice.Id)];
        if (distinct.Count > Photo.MostOnAPlace)
            return TooMany;

        var staged = await LoadAsync(distinct.Select(choice => choice.Id), cancellation);
        var available = existing.Concat(staged.Select(upload => upload.Photo));
        var chosen = PhotoChoice.Pick(distinct, available);
        if (chosen.Count < distinct.Count)
            return Expired;

        if (Refusal.Of(chosen.SelectMany(NumberedLabelErrors)) is { } invalid)
            return invalid;

        foreach (var upload in staged)
            session.Delete(upload);
        return chosen;
    }

    // The form has one field for all its photos, so each error says which photo it is about.
    private static IEnumerable<FieldError> NumberedLabelErrors(Photo photo, int index)
    {
        var name = $"{T("Снимка", "Photo")} {index + 1}";
        return photo
            .LabelErrors()
            .OfType<FieldError>()
            .Select(error => new FieldError(Field, $"{name}: {error.Message}"));
    }

    // A photo that was taken out of a form still waits here, so the oldest expire and the new one is never refused.
    private static async Task MakeRoomAsync(
        Guid ownerId,
        IDocumentSession ownSession,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var waiting = await ownSession
            .Query<Upload>()
            .Where(upload => upload.OwnerId == ownerId && upload.ExpiresAt > now)
            .ToListAsync(cancellation);

        var newestFirst = waiting.OrderByDescending(upload => upload.ExpiresAt);
        foreach (var surplus in newestFirst.Skip(MostWaitingForAMember - 1))
            ownSession.Patch<Upload>(surplus.Id).Set(upload => upload.ExpiresAt, now);
    }

    private Position? PositionOf(ProcessedPhoto photo)
    {
        if (photo.TakenAt is not { } tags)
            return null;

        var position = new Position(tags.Latitude, tags.Longitude);
        return region.Contains(position) ? position : null;
    }
}
