using System.Text.Json.Serialization;
using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.BrowseFeed;

/// <param name="Total">Exact up to 10,000.</param>
/// <param name="Next">The cursor of the next page, or null on the last.</param>
internal sealed record PlaceListJson(IReadOnlyList<PlaceJson> Items, int Total, bool TotalIsCapped, string? Next)
{
    /// <summary>Present when q is given.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public UnderstoodJson? Understood { get; init; }

    /// <summary>Present when q found nothing: what is found without each part of the search.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<WayOut>? Alternatives { get; init; }
}

internal sealed class ListPlacesEndpoint(PlaceLister lister, FilterReader filters, PlaceJsonMaker json, WaysOut waysOut)
    : ApiEndpoint<PlaceListJson>(new(Http.GET, "/places", OpenTo.Anyone, Doc))
{
    private static readonly ApiParameter SortParameter = new(
        "sort",
        new(
            "По подразбиране relevance при q, иначе nearest при near, иначе most-liked.",
            "By default relevance with q, else nearest with near, else most-liked."
        )
    )
    {
        Choices = WireName.All<Sort>(),
    };

    private static readonly ApiParameter LimitParameter = new(
        "limit",
        new(
            $"Места на страница: {ListPlaces.DefaultLimit} по подразбиране, най-много {ListPlaces.LargestLimit}.",
            $"Places on a page: {ListPlaces.DefaultLimit} by default, at most {ListPlaces.LargestLimit}."
        ),
        ApiValue.WholeNumber
    );

    private static readonly ApiDoc Doc = new(
        new("Търси и подрежда места, страница по страница.", "Searches and sorts places, a page at a time."),
        [.. FilterParameters.All, SortParameter, LimitParameter, Paging.Cursor]
    )
    {
        Example = "/places?q=vodopad&limit=3",
    };

    protected override async Task<Result<PlaceListJson>> RunAsync(CancellationToken cancellation)
    {
        var asked = await filters.ReadAsync(Parameters, ListPlaces.Read, cancellation);
        if (asked.IsRefused)
            return asked.Refusal;

        var page = await lister.ListIdsAsync(asked.Value, cancellation);
        var places = await json.ListAsync(page.Items, asked.Value.Filter.Near ?? page.Search?.Origin, cancellation);
        var list = new PlaceListJson(places, page.Total, page.TotalIsCapped, page.Next);
        if (page.Search is not { } search)
            return list;

        var alternatives =
            page.Total > 0 ? null : await waysOut.OfAsync(FilterQuery.Of(HttpContext.Request), search, cancellation);
        return list with { Understood = UnderstoodJson.Of(search), Alternatives = alternatives };
    }
}
