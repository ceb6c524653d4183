using ImageMagick;
using Marten;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Unpopular.Accounts.Identity;
using Unpopular.Accounts.SetUp;
using Unpopular.Community.Comments;
using Unpopular.Community.Marks;
using Unpopular.Host.Commands;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Benchmark;

/// <summary>Fills a data folder through the site's own documents and listing. Photos, likes and comments are skewed, as real ones are.</summary>
internal static class Seeder
{
    public const string Member = "reader";
    public const string Password = "a long walk by the river";

    private const int Members = 2_000;
    private const int Batch = 5_000;

    private static readonly DateTimeOffset Start = new(2022, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static Task FillAsync(string data, int count) =>
        OneOffCommand
            .CreateBuilder(new Dictionary<string, string?> { ["Unpopular:Data"] = data })
            .RunAsync(services => FillAsync(services, count), CancellationToken.None);

    private static async Task<int> FillAsync(IServiceProvider services, int count)
    {
        var (store, generator) = (services.GetRequiredService<IDocumentStore>(), new Generator(seed: 1));
        var members = await AddMembersAsync(services, store);
        var photos = await StorePhotosAsync(services, generator);

        // Indexes are quicker to build afterwards.
        await using var reading = store.QuerySession();
        var indexes = await reading.RowsAsync(
            $"select indexname::text, indexdef from pg_indexes where schemaname = 'places' and indexname like 'listing_by_%'",
            row => (Name: row.GetString(0), Definition: row.GetString(1)),
            CancellationToken.None
        );
        await RunAsync(services, string.Concat(indexes.Select(index => $"drop index places.{index.Name};")));
        var comments = 0L;
        foreach (var ids in Enumerable.Range(1, count).Chunk(Batch))
        {
            Place[] places = [.. ids.Select(id => MakePlace(id, count, generator, members, photos))];
            await store.BulkInsertAsync(places);
            await store.BulkInsertAsync([
                .. places
                    .Where(place => place.Likes > 0)
                    .Select(place => new LikeTally(place.Id, place.Likes, place.LikesSequence)),
            ]);
            await store.BulkInsertAsync([.. places.SelectMany(place => Likes(place, members))]);
            await store.BulkInsertAsync([
                .. places.SelectMany(place =>
                    Enumerable
                        .Range(0, place.Likes / 3)
                        .Select(_ => new Comment(
                            ++comments,
                            place.Id,
                            ParentId: null,
                            members[generator.Skewed(Members)],
                            generator.Text(15),
                            place.CreatedAt
                        ))
                ),
            ]);

            await using var session = store.LightweightSession();
            ListingWriter.Replace(session, [], places);
            await session.SaveChangesAsync();
        }

        await RunAsync(
            services,
            $"""
            select setval('places.place_ids', {count}), setval('community.comment_ids', {comments});
            insert into places.words select word from ts_stat('select all_keys from places.listing')
            """
        );
        await RunAsync(
            services,
            $"set maintenance_work_mem = '1GB'; {string.Join(';', indexes.Select(index => index.Definition))}"
        );
        await RunAsync(services, "vacuum analyze");
        await RunAsync(services, "checkpoint");
        return count;
    }

    private static Place MakePlace(int id, int count, Generator generator, List<Guid> members, List<StoredPhoto> photos)
    {
        var (owner, at) = (members[generator.Skewed(Members)], Start.AddSeconds(120_000_000.0 * id / count));
        var likes = (int)Math.Min(Members, Math.Pow(1 - generator.Random.NextDouble(), -1 / 1.5) - 1);
        return new Place
        {
            Id = id,
            Details = generator.Place(),
            OwnerId = owner,
            Source = PlaceSource.Member,
            Photos =
            [
                .. Enumerable
                    .Range(0, generator.Skewed(6))
                    .Select(number => new Photo($"{id}-{number}", at)
                    {
                        Stored = photos[generator.Random.Next(photos.Count)],
                    }),
            ],
            Likes = likes,
            LikesSequence = likes,
            Views = (likes + 1) * generator.Random.Next(40),
            CreatedAt = at,
            LastChange = new(ChangeKind.Added, owner, at),
        }.Derived();
    }

    private static IEnumerable<Mark> Likes(Place place, List<Guid> members) =>
        Enumerable
            .Range(0, place.Likes)
            .Select(number => members[(int)((place.Id + number) % Members)])
            .Select(member => new Mark(
                Mark.IdOf(member, place.Id),
                member,
                place.Id,
                new Dictionary<MarkKind, DateTimeOffset> { [MarkKind.Liked] = place.CreatedAt }
            ));

    private static async Task<List<Guid>> AddMembersAsync(IServiceProvider services, IDocumentStore store)
    {
        var reader = (
            await services
                .GetRequiredService<AccountSetUp>()
                .AddAsync(Member, "reader@example.org", Password, Role.Member, CancellationToken.None)
        ).Value!;
        Account[] others =
        [
            .. Enumerable
                .Range(1, Members - 1)
                .Select(number => new Account
                {
                    Username = $"member{number}",
                    NameKey = $"{number}",
                    Email = $"{number}@example.org",
                    EmailKey = $"{number}@example.org",
                    Language = "bg",
                    IsVerified = true,
                    JoinedAt = Start,
                }),
        ];
        await store.BulkInsertAsync(others);
        await store.BulkInsertAsync([
            .. others.Select(account => new Contributor(account.Id, account.Username, Start)),
            new(reader.Id, reader.Name, Start),
        ]);
        return [.. others.Select(account => account.Id), reader.Id];
    }

    // Blurred noise, which compresses about as a landscape does.
    private static async Task<List<StoredPhoto>> StorePhotosAsync(IServiceProvider services, Generator generator)
    {
        PhotoProcessor.Prepare();
        var photos = new List<StoredPhoto>();
        while (photos.Count < 12)
        {
            var pixels = new byte[200 * 150 * 3];
            generator.Random.NextBytes(pixels);
            using var image = new MagickImage();
            image.ReadPixels(pixels, new PixelReadSettings(200, 150, StorageType.Char, PixelMapping.RGB));
            image.Blur(0, 1.5);
            image.Resize(1600, 1200);
            var file = image.ToByteArray(MagickFormat.Jpeg);
            var processed = await services
                .GetRequiredService<PhotoProcessor>()
                .ProcessAsync(
                    new FormFile(new MemoryStream(file), 0, file.Length, "file", "file"),
                    "file",
                    Photo.Shape,
                    CancellationToken.None
                );
            photos.Add(
                await services.GetRequiredService<IPhotoStore>().SaveAsync(processed.Value!, CancellationToken.None)
            );
        }

        return photos;
    }

    private static async Task RunAsync(IServiceProvider services, string sql)
    {
        await using var command = services.GetRequiredService<NpgsqlDataSource>().CreateCommand(sql);
        command.CommandTimeout = 0;
        await command.ExecuteNonQueryAsync();
    }
}
