using Marten;
using Marten.Patching;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>A photo that waits for its form to be saved.</summary>
/// <param name="TakenAt">From its GPS tags. It goes when the photo joins a place.</param>
public sealed record Upload(string Id, Guid OwnerId, Photo Photo, Position? TakenAt, DateTimeOffset ExpiresAt);

/// <summary>Photos are stored as soon as they arrive, so that a refused form keeps them and each shows its own progress.</summary>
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
    private const int MostWaiting = 50;

    public static Refusal TooMany =>
        Refusal.Invalid(
            "photos",
            T(
                $"Едно място може да има до {Photo.MostOnAPlace} снимки.",
                $"A place may have at most {Photo.MostOnAPlace} photos."
            )
        );

    public static Photo NewPhoto(StoredPhoto stored, TimeProvider clock) =>
        new(Guid.NewGuid().ToString("N"), clock.GetUtcNow()) { Stored = stored };

    /// <summary>Commits by itself, whatever becomes of the form.</summary>
    public async Task<Result<Upload>> StageAsync(IFormFile? file, CancellationToken cancellation)
    {
        var ownerId = caller.SignedIn.Id;
        await using var own = store.LightweightSession();
        var now = clock.GetUtcNow();
        var waiting = await own.Query<Upload>()
            .Where(upload => upload.OwnerId == ownerId && upload.ExpiresAt > now)
            .ToListAsync(cancellation);
        // The oldest give way, since a photo that was taken out of a form still waits here.
        foreach (var oldest in waiting.OrderByDescending(upload => upload.ExpiresAt).Skip(MostWaiting - 1))
            own.Patch<Upload>(oldest.Id).Set(upload => upload.ExpiresAt, now);

        return await (await processor.ProcessAsync(file, "photos", Photo.Shape, cancellation)).ThenAsync(processed =>
            photos.SaveAndUseAsync(
                processed,
                stored =>
                {
                    var photo = NewPhoto(stored, clock);
                    var takenAt =
                        processed.TakenAt is var (latitude, longitude) && region.Contains(new(latitude, longitude))
                            ? new Position(latitude, longitude)
                            : (Position?)null;
                    var upload = new Upload(photo.Id, ownerId, photo, takenAt, now.AddDays(1));
                    own.Store(upload);
                    return own.CommitAsync<Upload>(upload, CancellationToken.None);
                },
                cancellation
            )
        );
    }

    /// <summary>The caller's own, in the order of the ids.</summary>
    public async Task<List<Upload>> LoadAsync(IEnumerable<string> ids, CancellationToken cancellation)
    {
        List<string> wanted = [.. ids.Where(id => Guid.TryParseExact(id, "N", out _))];
        var found = await session.LoadManyAsync<Upload>(cancellation, wanted);
        return
        [
            .. found
                .Where(upload => upload.OwnerId == caller.SignedIn.Id && upload.ExpiresAt > clock.GetUtcNow())
                .OrderBy(upload => wanted.IndexOf(upload.Id)),
        ];
    }

    /// <summary>A place's photos as chosen, from those that it has and the caller's uploads, which this uses up. Call it within the member's write.</summary>
    public async Task<Result<List<Photo>>> ClaimAsync(
        IReadOnlyList<PhotoChoice> choices,
        IReadOnlyList<Photo> existing,
        CancellationToken cancellation
    )
    {
        choices = [.. choices.DistinctBy(choice => choice.Id)];
        if (choices.Count > Photo.MostOnAPlace)
            return TooMany;
        var staged = await LoadAsync(choices.Select(choice => choice.Id), cancellation);
        List<Photo> chosen =
        [
            .. choices.Join(
                existing.Concat(staged.Select(upload => upload.Photo)),
                choice => choice.Id,
                photo => photo.Id,
                (choice, photo) => photo.Labelled(choice.Caption, choice.Credit)
            ),
        ];
        if (chosen.Count < choices.Count)
            return Refusal.Invalid(
                "photos",
                T(
                    "Някоя от снимките е чакала твърде дълго. Добавете я пак.",
                    "One of the photos has waited too long. Add it again."
                )
            );

        var errors = chosen.SelectMany(
            (photo, index) =>
                photo
                    .LabelErrors()
                    .OfType<FieldError>()
                    .Select(error => new FieldError("photos", $"{T("Снимка", "Photo")} {index + 1}: {error.Message}"))
        );
        if (Refusal.Of(errors) is { } invalid)
            return invalid;

        foreach (var upload in staged)
            session.Delete(upload);
        return chosen;
    }
}
