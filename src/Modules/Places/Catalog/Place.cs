using Unpopular.Places.Contracts;

namespace Unpopular.Places.Catalog;

/// <summary>The stored document. Save it with <see cref="PlaceStorage.SavePlaces"/>, which keeps its listing in step.</summary>
public sealed record Place
{
    public required long Id { get; init; }

    public required PlaceDetails Details { get; init; }

    /// <summary>Null for a former member's, and for the places that came with the site.</summary>
    public Guid? OwnerId { get; init; }

    /// <summary>The first one is the cover.</summary>
    public IReadOnlyList<Photo> Photos { get; init; } = [];

    public required PlaceSource Source { get; init; }

    public bool IsHidden { get; init; }

    public int Likes { get; init; }

    /// <summary>Of the last <see cref="LikesCounted"/> that was applied.</summary>
    public long LikesSequence { get; init; }

    public long Views { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>Rises with each change of content, and not with likes or views.</summary>
    public int Version { get; init; } = 1;

    /// <summary>What made this version.</summary>
    public required Change LastChange { get; init; }

    /// <summary>The slug of the province, derived from the position.</summary>
    public string? Province { get; init; }

    internal string Path => PlacePath.Of(Id, Details.Title);

    internal PlaceSummary Summary => new(Id, Details.Title, Path, Details.City, OwnerId);

    internal bool IsEditableBy(Member? member) => member is not null && (member.Id == OwnerId || member.Role == Role.Admin);

    /// <summary>With all that follows from its details.</summary>
    internal Place Derived() => this with { Province = Geography.Province.At(Details.Position)?.Slug };
}

public enum PlaceSource { Starter, OriginalSite, Member }
