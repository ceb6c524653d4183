using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.BrowseFeed;

/// <summary>The sorts that the feed offers.</summary>
internal static class FeedSorts
{
    /// <summary>Gives the sorts that fit the filters, the default first.</summary>
    public static List<Sort> For(FilterQuery query)
    {
        var sorts = new List<Sort>();

        // Whoever asks for "near me" wants the nearest first, even in a search.
        if (query["near"] is not null)
            sorts.Add(Sort.Nearest);
        if (query["q"] is not null)
            sorts.Add(Sort.Relevance);

        sorts.AddRange([Sort.MostLiked, Sort.HiddenGems, Sort.LeastLiked, Sort.Newest, Sort.Oldest]);
        return sorts;
    }

    public static string Label(this Sort sort) =>
        sort switch
        {
            Sort.Nearest => T("Най-близки", "Nearest"),
            Sort.Relevance => T("Най-подходящи", "Best match"),
            Sort.LeastLiked => T("Най-малко харесвани", "Least liked"),
            Sort.HiddenGems => T("Скрити съкровища", "Hidden gems"),
            Sort.Newest => T("Най-нови", "Newest"),
            Sort.Oldest => T("Най-стари", "Oldest"),
            _ => T("Най-харесвани", "Most liked"),
        };
}
