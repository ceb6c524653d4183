using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Search;

/// <summary>
/// Adds the words of saved places to those that typos are corrected to. Words are never taken out: one that no place
/// uses any longer matches nothing.
/// </summary>
public static class LearnWordsHandler
{
    public static async Task Handle(PlacesSaved saved, IDocumentSession session, CancellationToken cancellation)
    {
        var places = await session.LoadPublicPlacesAsync(saved.PlaceIds, cancellation);
        // Sorted, so that two transactions that insert the same words cannot deadlock.
        string[] stems =
        [
            .. places.Select(place => place.Details)
                .SelectMany(details => SearchKeys.Stems($"{details.Title} {details.City} {details.Description}"))
                .Distinct().Order(StringComparer.Ordinal),
        ];
        session.Queue($"insert into places.words select unnest({stems}) on conflict do nothing");
    }
}
