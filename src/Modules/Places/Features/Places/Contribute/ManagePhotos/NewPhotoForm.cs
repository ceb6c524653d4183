namespace Unpopular.Places.Contribute.ManagePhotos;

internal sealed class NewPhotoForm
{
    public IFormFile? File { get; init; }

    public string? Caption { get; init; }

    public string? Credit { get; init; }
}
