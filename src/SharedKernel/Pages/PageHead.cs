namespace Unpopular.SharedKernel.Pages;

/// <summary>What a page tells the layout about itself, for the tab, search engines and link previews.</summary>
public sealed record PageHead(string Title)
{
    public string? Description { get; init; }

    /// <summary>The page's one true path. A page without one asks not to be indexed.</summary>
    public string? CanonicalPath { get; init; }

    public string? ImageUrl { get; init; }
}
