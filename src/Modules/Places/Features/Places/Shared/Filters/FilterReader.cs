using Unpopular.Community.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Places.Shared;

/// <summary>Reads a filter, and asks for the places of its collection, which another module keeps.</summary>
internal sealed class FilterReader(IMessageBus bus, Caller caller)
{
    /// <summary>Of the last collection that was read.</summary>
    public string? CollectionTitle { get; private set; }

    public Task<CollectedPlaces> FindAsync(string name, CancellationToken cancellation) =>
        bus.InvokeAsync<CollectedPlaces>(new FindCollectedPlaces(name, caller.Member?.Id), cancellation);

    public async Task<Result<TQuery>> ReadAsync<TQuery>(
        QueryReader query,
        Func<QueryReader, PlaceFilter, Result<TQuery>> finish,
        CancellationToken cancellation
    )
        where TQuery : notnull
    {
        var filter = PlaceFilter.Read(query);
        if (query.Text("collection") is not { } name)
            return finish(query, filter);

        var found = await FindAsync(name, cancellation);
        if (found.PlaceIds is null)
            query.Refuse(
                "collection",
                T(
                    "Няма такава колекция, или трябва да влезете, за да я видите.",
                    "There is no such collection, or you must sign in to see it."
                )
            );
        else
            CollectionTitle = found.Title;
        return finish(query, filter with { Ids = found.PlaceIds });
    }

    public Task<Result<PlaceFilter>> ReadAsync(QueryReader query, CancellationToken cancellation) =>
        ReadAsync(query, (read, filter) => read.Finish(filter), cancellation);
}
