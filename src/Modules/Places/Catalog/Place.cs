using System.Text.Json;
using Unpopular.Community.Contracts;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;

namespace Unpopular.Places.Catalog;

/// <summary>The stored document. Save it with <see cref="PlaceStorage.SavePlaces"/>, which keeps its listing in step.</summary>
public sealed record Place
{
    public required long Id { get; init; }

    public required PlaceDetails Details { get; init; }

    /// <summary>Set while it is concealed. See <see cref="FragileSpot"/>.</summary>
    public ExactSpot? Exact { get; init; }

    /// <summary>Of the circle that it has, or last had, as a fragile place.</summary>
    public Position? CircleCentre { get; init; }

    /// <summary>Null for a former member's, and for the places that came with the site.</summary>
    public Guid? OwnerId { get; init; }

    /// <summary>The first one is the cover.</summary>
    public IReadOnlyList<Photo> Photos { get; init; } = [];

    public required PlaceSource Source { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Hidden until a moderator approves it.</summary>
    public bool IsWaiting { get; init; }

    public IReadOnlyList<HiddenPhoto> HiddenPhotos { get; init; } = [];

    /// <summary>Indexed, for finding the place of a reported photo.</summary>
    public string[] PhotoIds => [.. AllPhotos.Select(photo => photo.Id)];

    /// <summary>The id that its owner gave it in the GeoJSON store, as JSON.</summary>
    public string? FeatureId { get; init; }

    /// <summary>Indexed, for finding it by that id.</summary>
    public string? FeatureKey =>
        FeatureId is null || OwnerId is not { } ownerId
            ? null
            : FeatureKeyOf(ownerId, JsonElement.Parse(FeatureId).ToString());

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

    internal IEnumerable<Photo> AllPhotos => Photos.Concat(HiddenPhotos.Select(hidden => hidden.Photo));

    internal Target Target => new(TargetType.Place, $"{Id}");

    internal static string FeatureKeyOf(Guid ownerId, string id) => $"{ownerId}/{id}";

    /// <summary>With its photos at the addresses that they have now. Never store it.</summary>
    internal Place AsShown() => IsHidden ? this with { Photos = [.. Photos.Select(photo => photo.Hidden())] } : this;

    /// <summary>These also see it while it is hidden.</summary>
    internal bool IsEditableBy(Member? member) =>
        member is not null && (member.Id == OwnerId || member.Role >= Role.Moderator);

    /// <summary>As it is stored: concealed, and with all that follows from its details.</summary>
    internal Place Derived()
    {
        var place = this.Concealed();
        return place with { Province = Geography.Province.At(place.Details.Position)?.Slug };
    }
}

/// <param name="Index">Where it goes back to.</param>
public sealed record HiddenPhoto(Photo Photo, int Index);

public enum PlaceSource
{
    Starter,
    OriginalSite,
    Member,
    File,
}
