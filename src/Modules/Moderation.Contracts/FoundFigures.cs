namespace Unpopular.Moderation.Contracts;

/// <summary>A module's part of the site's figures. It counts only what is public.</summary>
public sealed record FoundFigures(IReadOnlyList<Figure> Figures);
