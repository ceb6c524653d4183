using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Unpopular.Community.Marks;
using Unpopular.Host.Commands;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Benchmark;

/// <summary>Fills a data folder through the site's own documents and listing.</summary>
internal sealed class Seeder(IServiceProvider services)
{
    private const int BatchSize = 5_000;

    private readonly IDocumentStore _store = services.GetRequiredService<IDocumentStore>();

    public static Task FillAsync(string data, int count)
    {
        var builder = OneOffCommand.CreateBuilder(new Dictionary<string, string?> { ["Unpopular:Data"] = data });
        return builder.RunAsync(services => new Seeder(services).FillAsync(count), CancellationToken.None);
    }

    private async Task<int> FillAsync(int count)
    {
        var generator = new Generator(seed: 1);
        var members = await SeedMembers.AddAsync(services, SeedDocuments.Opening);
        var photos = await SeedPhotos.StoreAsync(services, generator.Random);
        var documents = new SeedDocuments(generator, count, members, photos);

        // Indexes are quicker to build afterwards.
        var indexDefinitions = await DropListingIndexesAsync();
        foreach (var ids in Enumerable.Range(1, count).Chunk(BatchSize))
            await StoreAsync([.. ids.Select(documents.NewPlace)], documents);

        await RunAsync($"select setval('places.place_ids', {count})");
        await RunAsync($"select setval('community.comment_ids', {documents.LastCommentId})");
        await RunAsync("insert into places.words select word from ts_stat('select all_keys from places.listing')");
        await RunAsync($"set maintenance_work_mem = '1GB'; {string.Join(';', indexDefinitions)}");
        await RunAsync("vacuum analyze");
        await RunAsync("checkpoint");
        return count;
    }

    private async Task StoreAsync(Place[] places, SeedDocuments documents)
    {
        var tallies = places
            .Where(place => place.Likes > 0)
            .Select(place => new LikeTally(place.Id, place.Likes, place.LikesSequence));

        await _store.BulkInsertAsync(places);
        await _store.BulkInsertAsync(tallies.ToList());
        await _store.BulkInsertAsync(places.SelectMany(documents.LikesOf).ToList());
        await _store.BulkInsertAsync(places.SelectMany(documents.CommentsOn).ToList());

        await using var session = _store.LightweightSession();
        ListingWriter.Replace(session, [], places);
        await session.SaveChangesAsync();
    }

    /// <summary>Gives the SQL that builds each of them again.</summary>
    private async Task<List<string>> DropListingIndexesAsync()
    {
        await using var session = _store.QuerySession();
        var indexes = await session.RowsAsync(
            $"""
            select indexname::text, indexdef from pg_indexes
            where schemaname = 'places' and indexname like 'listing_by_%'
            """,
            row => (Name: row.GetString(0), Definition: row.GetString(1)),
            CancellationToken.None
        );

        foreach (var index in indexes)
            await RunAsync($"drop index places.{index.Name}");

        return [.. indexes.Select(index => index.Definition)];
    }

    private async Task RunAsync(string sql)
    {
        await using var command = services.GetRequiredService<NpgsqlDataSource>().CreateCommand(sql);

        // At a million places, a statement takes minutes.
        command.CommandTimeout = 0;
        await command.ExecuteNonQueryAsync();
    }
}
