namespace Unpopular.SharedKernel.Photos;

public static class CloudinaryLinks
{
    public const string Origin = "https://res.cloudinary.com";

    private const string Upload = "/image/upload/";

    /// <summary>Gives the link to a copy no wider than this, or null for a link that is not Cloudinary's.</summary>
    public static string? At(string link, int width)
    {
        if (!link.StartsWith($"{Origin}/", StringComparison.Ordinal))
            return null;

        var uploadAt = link.IndexOf(Upload, StringComparison.Ordinal);
        if (uploadAt < 0)
            return null;

        return link.Insert(uploadAt + Upload.Length, $"c_limit,f_auto,q_auto,w_{width}/");
    }
}
