using System.IO.Compression;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>A folder or a ZIP of photos, found by file name at any depth. Case and extension do not matter.</summary>
internal sealed class PhotoBackup(IEnumerable<(string Name, Func<Stream> Open)> files, IDisposable? archive)
    : IDisposable
{
    private readonly ILookup<string, (string Name, Func<Stream> Open)> _byStem = files.ToLookup(
        file => Path.GetFileNameWithoutExtension(file.Name),
        StringComparer.OrdinalIgnoreCase
    );

    /// <exception cref="InvalidDataException">It is neither.</exception>
    public static PhotoBackup Open(string path)
    {
        try
        {
            if (Directory.Exists(path))
                return new(
                    Directory
                        .EnumerateFiles(path, "*", SearchOption.AllDirectories)
                        .Select(file => (Path.GetFileName(file), (Func<Stream>)(() => File.OpenRead(file)))),
                    null
                );
            var archive = ZipFile.OpenRead(path);
            return new(archive.Entries.Select(entry => (entry.Name, (Func<Stream>)entry.Open)), archive);
        }
        catch (Exception e)
            when (e is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidDataException(
                $"--photos {path}: {T("Не е нито папка, нито ZIP.", "Is neither a folder nor a ZIP.")} {e.Message}",
                e
            );
        }
    }

    public Func<Stream>? Find(string name) =>
        _byStem[Path.GetFileNameWithoutExtension(name)]
            .OrderBy(file => !file.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault()
            .Open;

    public void Dispose() => archive?.Dispose();
}

/// <summary>Replaces links with files of our own, one photo to a transaction, so that a second run goes on where the first stopped.</summary>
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
        var links = places
            .SelectMany(place =>
                place.Photos.Where(photo => photo.Link is not null).Select(photo => (place.Id, Photo: photo))
            )
            .ToList();
        var missing = 0;
        foreach (var (index, (placeId, photo)) in links.Index())
        {
            var name = Uri.UnescapeDataString(new Uri(photo.Link!).Segments[^1]);
            if (backup.Find(name) is not { } open)
                missing++;
            else if ((await AdoptAsync(placeId, photo.Id, open, cancellation)).Refusal is { } refusal)
                options.Warn($"{name}: {refusal.Message}");
            options.Progress(index + 1, links.Count);
        }

        if (missing > 0)
            options.Warn(
                T(
                    $"Снимки, които ги няма в архива и остават връзки: {missing}.",
                    $"Photos that are not in the backup, and stay links: {missing}."
                )
            );
    }

    private async Task<Result<Done>> AdoptAsync(
        long placeId,
        string photoId,
        Func<Stream> open,
        CancellationToken cancellation
    )
    {
        // One byte more than a photo may have, so that a larger file is refused as such.
        var content = new byte[PhotoProcessor.MostBytes + 1];
        int length;
        await using (var file = open())
            length = await file.ReadAtLeastAsync(content, content.Length, throwOnEndOfStream: false, cancellation);

        var processed = await processor.ProcessAsync(
            new FormFile(new MemoryStream(content, 0, length), 0, length, "photo", "photo"),
            "photo",
            Photo.Shape,
            cancellation
        );
        return await processed.ThenAsync(copies =>
            store.SaveAndUseAsync(copies, stored => UseAsync(placeId, photoId, stored), cancellation)
        );
    }

    // No new version, since it is the same photo. Not cancellable: a commit that might have happened must not lose its files.
    private async Task<Result<Done>> UseAsync(long placeId, string photoId, StoredPhoto stored)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var writer = scope.ServiceProvider.GetRequiredService<PlaceWriter>();
        var place = await session.LockPlaceAsync(placeId, CancellationToken.None);
        if (place is null || !place.Photos.Any(photo => photo.Id == photoId && photo.Link is not null))
            return PlaceRefusals.Missing;

        var photos = place.Photos.Select(photo =>
            photo.Id == photoId ? photo with { Stored = stored, Link = null } : photo
        );
        await writer.SaveAsync(place with { Photos = [.. photos] });
        return await session.CommitAsync(CancellationToken.None);
    }
}
