using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Unpopular.Places.Catalog;

/// <summary>
/// A place that a file holds. Stored fingerprints are hashes of this record's JSON, so a change to the names, order or
/// defaults of its properties would make every imported row look changed.
/// </summary>
/// <param name="Key">This names the place in its source, so that importing it again finds it.</param>
public sealed record ImportRow(int Number, string Key, PlaceSource Source, PlaceDetails Details)
{
    private const int HashBytes = 16;

    // Blanks are left out, so that a field added in a later release leaves the fingerprints as they are.
    private static readonly JsonSerializerOptions WithoutBlanks = new(Json.Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    };

    public IReadOnlyList<Photo> Photos { get; init; } = [];

    /// <summary>Without it, a new place is dated at the moment of the import.</summary>
    public DateTimeOffset? CreatedAt { get; init; }

    public long Views { get; init; }

    public bool IsHidden { get; init; }

    [JsonIgnore]
    public Member? Owner { get; init; }

    /// <summary>Files share no ids, so a place is known by its owner, title, position and shape.</summary>
    internal static ImportRow OfFile(int number, PlaceDetails details, Member? owner)
    {
        var identity = $"{owner?.Id} {details.Position} {details.Title}\n{details.Shape}";
        var key = $"file:{ShortHash(Encoding.UTF8.GetBytes(identity))}";
        var source = owner is null ? PlaceSource.File : PlaceSource.Member;
        return new ImportRow(number, key, source, details) { Owner = owner };
    }

    /// <summary>It changes with the row's content, and not when the row only moves within its file.</summary>
    internal string Fingerprint() =>
        ShortHash(JsonSerializer.SerializeToUtf8Bytes(this with { Number = 0 }, WithoutBlanks));

    /// <summary>Gives the place as this row describes it. A fragile or hidden place stays so.</summary>
    internal Place WrittenOnto(Place place) =>
        place with
        {
            Details = DetailsFor(place.Details),
            Exact = null,
            Source = Source,
            OwnerId = place.OwnerId ?? Owner?.Id,
            Photos = PhotosFor(place),
            IsHidden = IsHidden || place.IsHidden,
            CreatedAt = CreatedAt ?? place.CreatedAt,
            Views = Math.Max(Views, place.Views),
        };

    private static string ShortHash(byte[] content) => Convert.ToHexString(SHA256.HashData(content), 0, HashBytes);

    // A row that chooses no kind leaves the one that was chosen on the site.
    private PlaceDetails DetailsFor(PlaceDetails stored)
    {
        var chooser = Details.ChosenKind is null && !Details.HasNoKind ? stored : Details;
        return Details with
        {
            IsFragile = Details.IsFragile || stored.IsFragile,
            ChosenKind = chooser.ChosenKind,
            HasNoKind = chooser.HasNoKind,
        };
    }

    // A photo that has been taken into our store stays there, in the position of the link that it replaced.
    private List<Photo> PhotosFor(Place place)
    {
        var stored = place.Photos.Where(photo => photo.Stored is not null);
        return [.. stored.UnionBy(Photos, photo => photo.Id).OrderBy(PositionOf)];
    }

    // A photo that the row does not have comes after all that it has.
    private int PositionOf(Photo photo) => Photos.TakeWhile(link => link.Id != photo.Id).Count();
}
