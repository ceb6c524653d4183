using System.Security.Cryptography;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Says where a photo's files are.</summary>
/// <param name="Key">It is random, so that no one can guess a photo's address.</param>
/// <param name="Widths">The widths of its copies, the smallest first.</param>
/// <param name="Height">The height of the largest copy.</param>
public sealed record StoredPhoto(string Key, IReadOnlyList<int> Widths, int Height)
{
    /// <summary>The path under which the site serves the photos in its data folder.</summary>
    public const string LocalRoute = "/photos";

    /// <summary>Where Cloudinary serves it. It is null for a photo in the data folder.</summary>
    public string? Link { get; init; }

    /// <summary>Its key while it is hidden, which only its author and moderators learn.</summary>
    public string HiddenKey { get; init; } = NewKey();

    public static string NewKey() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Gives the photo at the address that it has while it is hidden.</summary>
    public StoredPhoto Hidden()
    {
        var hiddenLink = Link?.Replace(Key, HiddenKey, StringComparison.Ordinal);
        return this with { Key = HiddenKey, Link = hiddenLink };
    }

    /// <summary>Gives the address of the smallest copy that is at least this wide, or else of the largest.</summary>
    public string UrlAt(int width)
    {
        var fitting = Widths.FirstOrDefault(own => own >= width, defaultValue: Widths[^1]);
        if (Link is null)
            return $"{LocalRoute}/{Key}-{fitting}.webp";

        return CloudinaryLinks.At(Link, fitting) ?? Link;
    }
}
