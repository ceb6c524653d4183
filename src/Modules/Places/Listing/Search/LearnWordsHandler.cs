using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Adds the words of saved places to those that typos are corrected to. A word that no place uses any longer matches
/// nothing, so only a rebuild takes it out.
/// </summary>
public static class LearnWordsHandler
{
    public static void Handle(PlacesSaved saved, IDocumentSession session) => Learn(session, saved.PlaceIds);

    // The words are sorted, so that two transactions that insert the same ones cannot deadlock.
    internal static void Learn(IDocumentSession session, IEnumerable<long> placeIds) =>
        session.Queue(
            $"""
            insert into places.words
            select distinct stem from places.listing, unnest(tsvector_to_array(all_keys)) stem
            where id = any({placeIds.ToArray()}) and not starts_with(stem, {TagKeys.Mark})
            order by 1
            on conflict do nothing
            """
        );
}
