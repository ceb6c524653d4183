using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Browse.BrowseFeed;

[AllowAnonymous]
internal sealed class FeedModel(
    IQuerySession session,
    PlaceLister lister,
    RecentAnswers recent,
    FilterReader filters,
    WaysOut waysOut
) : FilteredPage
{
    private const int GemsShown = 3;
    private const int FewestPlacesForGems = 7;
    private const int CardsInFirstScreen = 2;

    /// <summary>It is null when the filters were refused.</summary>
    public PlaceList<PlaceCard>? Places { get; private set; }

    /// <summary>Only the front page shows hidden gems, and only on a site with enough places.</summary>
    public IReadOnlyList<PlaceCard>? Gems { get; private set; }

    /// <summary>Tells how many cards the earlier pages held.</summary>
    public int CardsBefore { get; private set; }

    public bool IsFirstPage => string.IsNullOrEmpty(Cursor);

    public bool IsFrontPage => Query.IsEmpty && IsFirstPage;

    public bool IsFiltered => Query.Pairs.Any(pair => pair.Name is not ("sort" or "limit" or "collection"));

    public string? CollectionTitle => filters.CollectionTitle;

    /// <summary>These are the sorts that fit the filters. The first is the default.</summary>
    public IReadOnlyList<Sort> Sorts => field ??= FeedSorts.For(Query);

    public IEnumerable<CardView> Cards =>
        CardView
            .Of(Places!.Items)
            .Select((card, index) => card with { IsInFirstScreen = index < CardsInFirstScreen, Matched = Matched });

    private MatchedWords? Matched => field ??= Search is null ? null : new MatchedWords(Search);

    private string? Cursor => Request.Query["cursor"].FirstOrDefault();

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var asked = await ReadQueryAsync(cancellation);
        if (asked.IsRefused)
            return PageOr("_FeedResults", asked.Refusal);

        Places = await ListAsync(asked.Value, cancellation);
        Search = Places.Search;
        if (Places.Total == 0)
            WaysOut = await waysOut.OfAsync(Query, Search, cancellation);

        CardsBefore = asked.Value.After?.Seen ?? 0;
        Summary = Labels.PlaceCount(Places.Total, Places.TotalIsCapped);

        if (IsFrontPage && Places.Total >= FewestPlacesForGems)
            Gems = await recent.GetAsync("gems", () => session.TopGemsAsync(GemsShown, cancellation));

        var isLoadingMore = Request.WantsFragment() && !IsFirstPage;
        return isLoadingMore ? Partial("_FeedCards", this) : PageOr("_FeedResults", refusal: null);
    }

    private Task<Result<ListPlaces>> ReadQueryAsync(CancellationToken cancellation)
    {
        var parameters = IsFirstPage ? Query : Query.With("cursor", Cursor);
        if (Query["sort"] is null)
            parameters = parameters.With("sort", Sorts[0].ToWireName());

        return filters.ReadAsync(parameters.ToReader(), ListPlaces.Read, cancellation);
    }

    private async Task<PlaceList<PlaceCard>> ListAsync(ListPlaces query, CancellationToken cancellation)
    {
        if (Request.QueryString.HasValue)
            return await lister.ListCardsAsync(query, cancellation);

        // Most visits start at the unfiltered feed, whose places are the same for everyone.
        return await recent.GetAsync("feed", () => lister.ListCardsAsync(query, cancellation));
    }
}
