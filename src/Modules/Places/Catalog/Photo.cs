namespace Unpopular.Places.Catalog;

public sealed record Photo(string Url, DateTimeOffset AddedAt)
{
    /// <summary>Where the original site kept its photos.</summary>
    internal const string CloudinaryOrigin = "https://res.cloudinary.com";

    private const string Upload = "/image/upload/";

    private bool IsResizable =>
        Url.StartsWith($"{CloudinaryOrigin}/", StringComparison.Ordinal) && Url.Contains(Upload, StringComparison.Ordinal);

    /// <summary>A copy no wider than this, where the photo's host can make one.</summary>
    internal string UrlAt(int width) => IsResizable
        ? Url.Insert(Url.IndexOf(Upload, StringComparison.Ordinal) + Upload.Length, $"c_limit,f_auto,q_auto,w_{width}/")
        : Url;

    internal string? SourceSet(params int[] widths) =>
        IsResizable ? string.Join(", ", widths.Select(width => $"{UrlAt(width)} {width}w")) : null;
}
