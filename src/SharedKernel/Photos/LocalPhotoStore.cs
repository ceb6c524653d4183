using Microsoft.AspNetCore.Routing;
using Npgsql;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Photos;

/// <summary>
/// Keeps photos as files in the data folder, and serves them. A photo with a link is at Cloudinary, and is left alone.
/// </summary>
public sealed class LocalPhotoStore(SiteSettings site, NpgsqlDataSource database) : IPhotoStore
{
    private const string Route = StoredPhoto.LocalRoute + "/{key:regex(^[0-9a-f]{{32}}$)}-{width:int}.webp";

    // A photo may be hidden at any time, so only the browser may keep it, and not for long.
    private const string KeepInBrowserForAnHour = "private, max-age=3600";

    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead(Route, Serve).AsAsset();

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

    public async Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation)
    {
        var largest = PathOf(site, photo.Key, photo.Widths[^1]);
        if (!File.Exists(largest))
            return null;

        return await File.ReadAllBytesAsync(largest, cancellation);
    }

    public async Task SetHiddenAsync(StoredPhoto photo, bool isHidden, CancellationToken cancellation)
    {
        await using var turn = await PhotoFilesLock.ChangeAsync(database, cancellation);
        if (photo.Link is not null)
            return;

        if (isHidden)
            MoveFiles(photo.Widths, photo.Key, photo.HiddenKey);
        else
            MoveFiles(photo.Widths, photo.HiddenKey, photo.Key);
    }

    public async Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation)
    {
        await using var turn = await PhotoFilesLock.ChangeAsync(database, cancellation);
        await DiscardAsync(photo);
    }

    public Task DiscardAsync(StoredPhoto photo)
    {
        if (photo.Link is null)
        {
            DeleteFiles(photo.Key);
            DeleteFiles(photo.HiddenKey);
        }

        return Task.CompletedTask;
    }

    private static IResult Serve(string key, int width, SiteSettings site, HttpResponse response)
    {
        var path = PathOf(site, key, width);
        if (!File.Exists(path))
            return TypedResults.NotFound();

        response.Headers.CacheControl = KeepInBrowserForAnHour;
        return TypedResults.PhysicalFile(path, "image/webp");
    }

    private void MoveFiles(IEnumerable<int> widths, string fromKey, string toKey)
    {
        foreach (var width in widths)
        {
            var source = PathOf(site, fromKey, width);
            if (!File.Exists(source))
                continue;

            PrivateFiles.CreateFolder(FolderOf(site, toKey));
            File.Move(source, PathOf(site, toKey, width), overwrite: true);
        }
    }

    private void DeleteFiles(string key)
    {
        var folder = FolderOf(site, key);
        if (!Directory.Exists(folder))
            return;

        foreach (var file in Directory.GetFiles(folder, $"{key}-*"))
            File.Delete(file);
    }

    // The first two characters of the key spread the files over folders, so that none grows too large.
    private static string FolderOf(SiteSettings site, string key) => Path.Combine(site.DataFolder, "photos", key[..2]);

    private static string PathOf(SiteSettings site, string key, int width) =>
        Path.Combine(FolderOf(site, key), $"{key}-{width}.webp");
}
