using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.Shared;

/// <summary>Asks Places and Accounts, once for a page. Ask before taking a lock, since each question needs a connection of its own.</summary>
internal sealed class OtherModules(IMessageBus bus)
{
    public static readonly ApiParameter PlaceId = new(
        "id",
        new("Номерът на мястото.", "The place's id."),
        ApiValue.WholeNumber
    );

    public async Task<Result<PlaceSummary>> PlaceAsync(string? id, CancellationToken cancellation) =>
        Digits.Parse(id) is { } number && await PlacesAsync([number], cancellation) is [var place]
            ? place
            : Refusal.NotFound(T("Няма такова място.", "There is no such place."));

    public async Task<IReadOnlyList<PlaceSummary>> PlacesAsync(
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    ) => ids.Count == 0 ? [] : (await bus.InvokeAsync<FoundPlaces>(new GetPlaces(ids), cancellation)).Places;
}

internal static class Visibility
{
    /// <summary>A condition on <c>place_id</c>, for counts that must leave hidden places out.</summary>
    public static async Task<Sql> OnPublicPlaceAsync(this IMessageBus bus, CancellationToken cancellation) =>
        $"place_id <> all({(await bus.InvokeAsync<HiddenPlaces>(new GetHiddenPlaces(), cancellation)).Ids.ToArray()})";
}
