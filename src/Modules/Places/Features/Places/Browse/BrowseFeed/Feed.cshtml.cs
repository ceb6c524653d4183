using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Browse.BrowseFeed;

[AllowAnonymous]
internal sealed class FeedModel(IQuerySession session, PlaceLister lists, RecentAnswers recent, FilterReader filters)
    : FilteredPage
{
    private const int GemsShown = 3;
    private const int FewestPlacesForGems = 7;

    public PlaceList<PlaceCard>? Places { get; private set; }

    /// <summary>Only the unfiltered feed of a site with enough places has them.</summary>
    public IReadOnlyList<PlaceCard>? Gems { get; private set; }

    public string? Cursor => Request.Query["cursor"].FirstOrDefault() is { Length: > 0 } cursor ? cursor : null;

    /// <summary>On earlier pages.</summary>
    public int CardsBefore { get; private set; }

    public string? CollectionTitle => filters.CollectionTitle;

    public bool IsFiltered => Query.Pairs.Any(pair => pair.Name is not ("sort" or "limit" or "collection"));

    /// <summary>The sorts that fit the filters, the default first. Whoever asks for "near me" wants the nearest, also in a search.</summary>
    public IReadOnlyList<Sort> Sorts =>
        [
            .. Query["near"] is null ? [] : new[] { Sort.Nearest },
            .. Query["q"] is null ? [] : new[] { Sort.Relevance },
            Sort.MostLiked,
            Sort.HiddenGems,
            Sort.LeastLiked,
            Sort.Newest,
            Sort.Oldest,
        ];

    public static string Label(Sort sort) =>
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

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var parameters = Query
            .With("sort", Query["sort"] is null ? Sorts[0].ToWireName() : null)
            .With("cursor", Cursor);
        var asked = await filters.ReadAsync(parameters.ToReader(), ListPlaces.Read, cancellation);
        // Most visits start at the unfiltered feed, whose places are the same for everyone.
        var result = await asked.MapAsync(query =>
            Request.QueryString.HasValue
                ? lists.ListCardsAsync(query, cancellation)
                : recent.GetAsync("feed", () => lists.ListCardsAsync(query, cancellation)).AsTask()
        );
        CardsBefore = asked.Value?.After?.Seen ?? 0;
        Places = result.Value;
        Summary = Places is null ? null : Labels.PlaceCount(Places.Total, Places.TotalIsCapped);

        if (Query.Pairs.Count == 0 && Cursor is null && Places?.Total >= FewestPlacesForGems)
            Gems = await recent.GetAsync("gems", () => session.TopGemsAsync(GemsShown, cancellation));

        return Request.WantsFragment() && Cursor is not null && Places is not null
            ? Partial("_FeedCards", this)
            : PageOr("_FeedResults", result.Refusal);
    }
}
