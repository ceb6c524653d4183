namespace Unpopular.Places.Catalog;

/// <summary>The stored document. Save it with <see cref="PlaceStorage.SavePlaces"/>, which keeps its listing in step.</summary>
public sealed record Place
{
    public required long Id { get; init; }

    public required PlaceDetails Details { get; init; }

    /// <summary>The slug of the province, derived from the position.</summary>
    public string? Province { get; init; }

    /// <summary>The first one is the cover.</summary>
    public IReadOnlyList<Photo> Photos { get; init; } = [];

    public required PlaceSource Source { get; init; }

    public bool IsHidden { get; init; }

    public int Likes { get; init; }

    public long Views { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>Rises with each change of content, and not with likes or views.</summary>
    public int Version { get; init; } = 1;

    internal string Path => PlacePath.Of(Id, Details.Title);
}

public enum PlaceSource { Starter, OriginalSite }
