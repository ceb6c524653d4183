namespace Unpopular.Accounts.EditProfile;

internal sealed class PhotoUpload
{
    public IFormFile? File { get; init; }
}
