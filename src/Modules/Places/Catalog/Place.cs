using System.Text.Json;
using Unpopular.Community.Contracts;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;

namespace Unpopular.Places.Catalog;

/// <summary>The stored document. Only <see cref="PlaceWriter"/> stores or deletes one.</summary>
public sealed record Place
{
    public required long Id { get; init; }

    public required PlaceDetails Details { get; init; }

    /// <summary>The true spot of a fragile place, while it is concealed. See <see cref="FragileSpot"/>.</summary>
    public ExactSpot? Exact { get; init; }

    /// <summary>
    /// The centre of the circle that the public sees in place of a fragile spot. It is kept when the place stops being
    /// fragile, so that marking it again shows the same circle.
    /// </summary>
    public Position? CircleCentre { get; init; }

    /// <summary>It is null for a former member's place, and for the places that came with the site.</summary>
    public Guid? OwnerId { get; init; }

    /// <summary>The first one is the cover.</summary>
    public IReadOnlyList<Photo> Photos { get; init; } = [];

    public required PlaceSource Source { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>It was hidden together with all else by its author, and returns together with it.</summary>
    public bool IsHiddenWithAuthor { get; init; }

    /// <summary>The place is hidden until a moderator approves it.</summary>
    public bool IsWaiting { get; init; }

    /// <summary>These are kept apart from the others, so that nothing that shows photos has to think of them.</summary>
    public IReadOnlyList<HiddenPhoto> HiddenPhotos { get; init; } = [];

    /// <summary>These are indexed, to find the place of a reported photo.</summary>
    public string[] PhotoIds => [.. AllPhotos.Select(photo => photo.Id)];

    /// <summary>The id that its owner gave it in the GeoJSON store, as JSON.</summary>
    public string? FeatureId { get; init; }

    /// <summary>This is indexed, to find the place by its owner and its <see cref="FeatureId"/>.</summary>
    public string? FeatureKey
    {
        get
        {
            if (FeatureId is null || OwnerId is null)
                return null;
            return FeatureKeyOf(OwnerId.Value, JsonElement.Parse(FeatureId).ToString());
        }
    }

    public int Likes { get; init; }

    /// <summary>The sequence number of the last <see cref="LikesCounted"/> that was applied.</summary>
    public long LikesSequence { get; init; }

    public long Views { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>It rises with each change of content, and not with likes or views.</summary>
    public int Version { get; init; } = 1;

    /// <summary>The change that made this version.</summary>
    public required Change LastChange { get; init; }

    /// <summary>The slug of the province, derived from the position.</summary>
    public string? Province { get; init; }

    internal string Path => PlacePath.Of(Id, Details.Title);

    internal PlaceSummary Summary => new(Id, Details.Title, Path, Details.City, OwnerId);

    internal IEnumerable<Photo> AllPhotos => Photos.Concat(HiddenPhotos.Select(hidden => hidden.Photo));

    internal Target Target => new(TargetType.Place, $"{Id}");

    internal static string FeatureKeyOf(Guid ownerId, string id) => $"{ownerId}/{id}";

    /// <summary>The photos of a hidden place have other addresses, which this gives. Never store the result.</summary>
    internal Place AsShown() => IsHidden ? this with { Photos = [.. Photos.Select(photo => photo.Hidden())] } : this;

    internal Guid? AuthorOf(Photo photo) => photo.AuthorId ?? OwnerId;

    /// <summary>Leaves out the photos that a merge has brought from this member's place.</summary>
    internal Place WithoutPhotosOf(Guid authorId) =>
        this with
        {
            Photos = [.. Photos.Where(photo => photo.AuthorId != authorId)],
            HiddenPhotos = [.. HiddenPhotos.Where(hidden => hidden.Photo.AuthorId != authorId)],
        };

    /// <summary>Gives the place with a hidden photo back at its position.</summary>
    internal Place WithShown(HiddenPhoto hidden)
    {
        var photos = Photos.ToList();
        photos.Insert(Math.Min(hidden.Index, photos.Count), hidden.Photo);
        return this with { Photos = photos, HiddenPhotos = [.. HiddenPhotos.Where(other => other != hidden)] };
    }

    internal bool IsEditableBy(Member? member) =>
        member is not null && (member.Id == OwnerId || member.Role >= Role.Moderator);

    internal bool IsVisibleTo(Member? viewer) => !IsHidden || IsEditableBy(viewer);

    /// <summary>Gives the place as it is stored: concealed, and with all that follows from its details.</summary>
    internal Place Derived()
    {
        var place = this.Concealed();
        return place with { Province = Geography.Province.At(place.Details.Position)?.Slug };
    }
}
