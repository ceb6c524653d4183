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
    // Sorted, so that two transactions that insert the same words cannot deadlock.
    public static void Handle(PlacesSaved saved, IDocumentSession session) =>
        session.Queue(
            $"""
            insert into places.words select distinct unnest(tsvector_to_array(all_keys)) from places.listing where id = any({saved.PlaceIds.ToArray()})
            order by 1 on conflict do nothing
            """
        );
}
