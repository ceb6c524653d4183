using Microsoft.AspNetCore.Routing;
using Npgsql;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Keeps photos as files in the data folder, and serves them.</summary>
public sealed class LocalPhotoStore(SiteSettings site, NpgsqlDataSource database) : IPhotoStore
{
    public static void Map(IEndpointRouteBuilder routes) =>
        routes
            .MapRead(
                StoredPhoto.LocalRoute + "/{key:regex(^[0-9a-f]{{32}}$)}-{width:int}.webp",
                IResult (string key, int width, SiteSettings site, HttpResponse response) =>
                {
                    var path = PathOf(site, key, width);
                    if (!File.Exists(path))
                        return TypedResults.NotFound();
                    // In the browser only and not for long, since a photo may be hidden at any time.
                    response.Headers.CacheControl = "private, max-age=3600";
                    return TypedResults.PhysicalFile(path, "image/webp");
                }
            )
            .AsAsset();

    public async Task<StoredPhoto> SaveAsync(ProcessedPhoto photo, CancellationToken cancellation)
    {
        var stored = photo.AtNewKey();
        try
        {
            PrivateFiles.CreateFolder(FolderOf(site, stored.Key));
            foreach (var copy in photo.Copies)
                PrivateFiles.Write(PathOf(site, stored.Key, copy.Width), copy.WebP);
            return stored;
        }
        catch (IOException)
        {
            await DiscardAsync(stored);
            throw;
        }
    }

    public async Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation) =>
        PathOf(site, photo.Key, photo.Widths[^1]) is var path && File.Exists(path)
            ? await File.ReadAllBytesAsync(path, cancellation)
            : null;

    public async Task SetHiddenAsync(StoredPhoto photo, bool isHidden, CancellationToken cancellation)
    {
        await using var turn = await PhotoFilesLock.ChangeAsync(database, cancellation);
        var (from, to) = isHidden ? (photo.Key, photo.HiddenKey) : (photo.HiddenKey, photo.Key);
        foreach (var width in photo.Widths.Where(width => photo.Link is null && File.Exists(PathOf(site, from, width))))
        {
            PrivateFiles.CreateFolder(FolderOf(site, to));
            File.Move(PathOf(site, from, width), PathOf(site, to, width), overwrite: true);
        }
    }

    public async Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation)
    {
        await using var turn = await PhotoFilesLock.ChangeAsync(database, cancellation);
        await DiscardAsync(photo);
    }

    public Task DiscardAsync(StoredPhoto photo)
    {
        foreach (
            var key in new[] { photo.Key, photo.HiddenKey }.Where(key =>
                photo.Link is null && Directory.Exists(FolderOf(site, key))
            )
        )
        {
            foreach (var file in Directory.GetFiles(FolderOf(site, key), $"{key}-*"))
                File.Delete(file);
        }

        return Task.CompletedTask;
    }

    private static string FolderOf(SiteSettings site, string key) => Path.Combine(site.DataFolder, "photos", key[..2]);

    private static string PathOf(SiteSettings site, string key, int width) =>
        Path.Combine(FolderOf(site, key), $"{key}-{width}.webp");
}
