using Unpopular.Community.Locking;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>Names the deleted places that a member's notes, lists and marks still refer to.</summary>
internal sealed class DeletedPlaces(IQuerySession session, IMessageBus bus)
{
    private static string Untitled => T("Изтрито място", "A deleted place");

    /// <summary>Gives the titles of those among the places that wait in the bin, or are gone for good.</summary>
    public async Task<Dictionary<long, string>> TitlesAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        List<long> wanted = [.. ids.Distinct()];
        if (wanted.Count == 0)
            return [];

        var inBin = await bus.InvokeAsync<BinnedTitles>(new GetBinnedTitles(wanted), cancellation);
        var titles = inBin.ById.ToDictionary();

        var tombstones = await session.LoadManyAsync<Tombstone>(cancellation, wanted.Select(id => $"{id}"));
        foreach (var tombstone in tombstones.Where(tombstone => tombstone.Title is not null))
            titles[Digits.Parse(tombstone.Id)!.Value] = tombstone.Title!;

        return titles.ToDictionary(entry => entry.Key, entry => entry.Value == "" ? Untitled : entry.Value);
    }
}
