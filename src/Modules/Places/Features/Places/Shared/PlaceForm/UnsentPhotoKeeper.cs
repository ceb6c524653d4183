using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Shared;

/// <summary>Stores the photos of a place form that was posted after its sign-in had ended.</summary>
internal sealed class UnsentPhotoKeeper(Uploads uploads) : IFormFileKeeper
{
    /// <summary>The field that carries why a photo could not be kept.</summary>
    public const string ErrorField = "photoError";

    public async Task<List<(string Name, string Value)>> KeepAsync(
        Guid memberId,
        IFormFileCollection files,
        CancellationToken cancellation
    )
    {
        var staged = await StagedFiles.OfAsync(files, room: Photo.MostOnAPlace, memberId, uploads, cancellation);
        return [.. staged.PhotoIds.Select(id => ("photo", id)), .. staged.Errors.Select(error => (ErrorField, error))];
    }
}
