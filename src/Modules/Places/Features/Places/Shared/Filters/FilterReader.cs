using Unpopular.Community.Contracts;
using Wolverine;

namespace Unpopular.Places.Shared;

/// <summary>Reads a filter, and asks for the places of its collection, which another module keeps.</summary>
internal sealed class FilterReader(IMessageBus bus, Caller caller, Region region)
{
    /// <summary>It is set once a filter that names a collection has been read.</summary>
    public string? CollectionTitle { get; private set; }

    private static string NoSuchCollection =>
        T(
            "Няма такава колекция, или трябва да влезете, за да я видите.",
            "There is no such collection, or you must sign in to see it."
        );

    public Task<Result<PlaceFilter>> ReadAsync(QueryReader query, CancellationToken cancellation) =>
        ReadAsync(query, (reader, filter) => reader.Finish(filter), cancellation);

    /// <param name="readRest">Reads the other parameters, so that one refusal names all that are wrong.</param>
    public async Task<Result<TQuery>> ReadAsync<TQuery>(
        QueryReader query,
        Func<QueryReader, PlaceFilter, Result<TQuery>> readRest,
        CancellationToken cancellation
    )
        where TQuery : notnull
    {
        var filter = PlaceFilter.Read(query, region);
        if (query.Text("collection") is not { } name)
            return readRest(query, filter);

        var collection = await FindCollectionAsync(name, cancellation);
        if (collection.PlaceIds is null)
            query.Refuse("collection", NoSuchCollection);
        else
            CollectionTitle = collection.Title;

        return readRest(query, filter with { Ids = collection.PlaceIds });
    }

    /// <summary>The answer has no ids when there is no such collection, or the caller may not see it.</summary>
    public Task<CollectedPlaces> FindCollectionAsync(string name, CancellationToken cancellation) =>
        bus.InvokeAsync<CollectedPlaces>(new FindCollectedPlaces(name, caller.Member?.Id), cancellation);

    /// <summary>Gives the places that the caller has been to, and none for someone who is signed out.</summary>
    public async Task<IReadOnlyList<long>> VisitedIdsAsync(CancellationToken cancellation)
    {
        var visited = await FindCollectionAsync(CollectedPlaces.Visited, cancellation);
        return visited.PlaceIds ?? [];
    }
}
