using Unpopular.Community.Comments;
using Unpopular.Community.Marks;
using Unpopular.Places.Catalog;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Benchmark;

/// <summary>Makes up the stored documents. Photos, likes and comments are skewed, as real ones are.</summary>
internal sealed class SeedDocuments(Generator generator, int placeCount, List<Guid> members, List<StoredPhoto> photos)
{
    public static readonly DateTimeOffset Opening = new(2022, 1, 1, 0, 0, 0, TimeSpan.Zero);

    // The places are added evenly over almost four years.
    private const double SecondsOpen = 120_000_000;

    // Likes follow a Pareto distribution of this shape: most places have none, and a few have hundreds.
    private const double ParetoShape = 1.5;

    private const int MostPhotos = 5;
    private const int MostViewsPerLike = 40;
    private const int LikesPerComment = 3;
    private const int WordsPerComment = 15;

    public long LastCommentId { get; private set; }

    public Place NewPlace(int id)
    {
        var owner = generator.SkewedOf(members);
        var createdAt = Opening.AddSeconds(SecondsOpen * id / placeCount);
        var likes = LikeCount();

        var place = new Place
        {
            Id = id,
            Details = generator.Place(),
            OwnerId = owner,
            Source = PlaceSource.Member,
            Photos = [.. NewPhotos(id, createdAt)],
            Likes = likes,
            LikesSequence = likes,
            Views = (likes + 1) * generator.Random.Next(MostViewsPerLike),
            CreatedAt = createdAt,
            LastChange = new(ChangeKind.Added, owner, createdAt),
        };
        return place.Derived();
    }

    public IEnumerable<Mark> LikesOf(Place place)
    {
        for (var i = 0; i < place.Likes; i++)
        {
            // Each place's likes begin with another member, so that they spread over all members.
            var member = members[(int)((place.Id + i) % members.Count)];
            var kinds = new Dictionary<MarkKind, DateTimeOffset> { [MarkKind.Liked] = place.CreatedAt };
            yield return new Mark(Mark.IdOf(member, place.Id), member, place.Id, kinds);
        }
    }

    public IEnumerable<Comment> CommentsOn(Place place)
    {
        for (var i = 0; i < place.Likes / LikesPerComment; i++)
        {
            LastCommentId++;
            var author = generator.SkewedOf(members);
            var text = generator.Text(WordsPerComment);
            yield return new Comment(LastCommentId, place.Id, ParentId: null, author, text, place.CreatedAt);
        }
    }

    private int LikeCount()
    {
        var fromOneUp = Math.Pow(1 - generator.Random.NextDouble(), -1 / ParetoShape);
        return (int)Math.Min(members.Count, fromOneUp - 1);
    }

    private IEnumerable<Photo> NewPhotos(int placeId, DateTimeOffset addedAt)
    {
        var count = generator.Skewed(MostPhotos + 1);
        for (var i = 0; i < count; i++)
            yield return new Photo($"{placeId}-{i}", addedAt) { Stored = generator.AnyOf(photos) };
    }
}
