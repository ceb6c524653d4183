using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>
/// Replaces the links to the original's photos with files of our own. Each photo has its own transaction, so that a
/// second run goes on where the first stopped.
/// </summary>
internal sealed class AdoptPhotosHandler(
    IQuerySession reader,
    IServiceScopeFactory scopes,
    PhotoProcessor processor,
    IPhotoStore store
)
{
    public async Task HandleAsync(
        OriginalDump dump,
        PhotoBackup backup,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        var places = await reader.LoadManyAsync<Place>(cancellation, dump.Places.Values);
        var links = places.SelectMany(LinksOf).ToList();

        var missing = 0;
        foreach (var (index, link) in links.Index())
        {
            await using var file = backup.OpenFile(link.FileName);
            if (file is null)
                missing++;
            else
                await AdoptOrWarnAsync(link, file, options.Warn, cancellation);

            options.Progress(index + 1, links.Count);
        }

        if (missing > 0)
            options.Warn(NotInBackup(missing));
    }

    private static IEnumerable<LinkedPhoto> LinksOf(Place place) =>
        place
            .Photos.Where(photo => photo.Link is not null)
            .Select(photo => new LinkedPhoto(place.Id, photo.Id, photo.Link!));

    private static async Task<FormFile> ReadAsUploadAsync(Stream file, CancellationToken cancellation)
    {
        // This reads one byte more than a photo may have, so that a larger file is refused as such.
        var content = new byte[PhotoProcessor.MostBytes + 1];
        var length = await file.ReadAtLeastAsync(content, content.Length, throwOnEndOfStream: false, cancellation);
        return new FormFile(new MemoryStream(content, 0, length), 0, length, name: "photo", fileName: "photo");
    }

    private static string NotInBackup(int count) =>
        T(
            $"Снимки, които ги няма в архива и остават връзки: {count}.",
            $"Photos that are not in the backup, and stay links: {count}."
        );

    private async Task AdoptOrWarnAsync(
        LinkedPhoto link,
        Stream file,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        var adopted = await AdoptAsync(link, file, cancellation);
        if (adopted.IsRefused)
            warn($"{link.FileName}: {adopted.Refusal.Message}");
    }

    private async Task<Result<Done>> AdoptAsync(LinkedPhoto link, Stream file, CancellationToken cancellation)
    {
        var upload = await ReadAsUploadAsync(file, cancellation);
        var processed = await processor.ProcessAsync(upload, "photo", Photo.Shape, cancellation);
        if (processed.IsRefused)
            return processed.Refusal;

        return await store.SaveAndUseAsync(processed.Value, stored => ReplaceLinkAsync(link, stored), cancellation);
    }

    // This makes no new version, since it is the same photo. It cannot be cancelled, because that would delete the
    // files even if the commit had already gone through.
    private async Task<Result<Done>> ReplaceLinkAsync(LinkedPhoto link, StoredPhoto stored)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var writer = scope.ServiceProvider.GetRequiredService<PlaceWriter>();

        var place = await session.LockPlaceAsync(link.PlaceId, CancellationToken.None);
        if (place is null || !place.Photos.Any(photo => photo.Id == link.PhotoId && photo.Link is not null))
            return PlaceRefusals.Missing;

        await writer.SaveAsync(place with { Photos = [.. place.Photos.Select(Adopted)] });
        return await session.CommitAsync(CancellationToken.None);

        Photo Adopted(Photo photo) => photo.Id == link.PhotoId ? photo with { Stored = stored, Link = null } : photo;
    }

    private sealed record LinkedPhoto(long PlaceId, string PhotoId, string Url)
    {
        public string FileName => Uri.UnescapeDataString(new Uri(Url).Segments[^1]);
    }
}
