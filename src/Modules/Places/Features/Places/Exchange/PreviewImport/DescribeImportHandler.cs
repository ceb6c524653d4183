using Marten;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>Gives one page of a draft, and finds for each row the places on the site that are like it.</summary>
internal sealed class DescribeImportHandler(
    IDocumentSession session,
    FindDraftHandler findDraft,
    PublicAddress address,
    Caller caller
)
{
    public async Task<Result<PreviewJson>> HandleAsync(string? id, QueryReader query, CancellationToken cancellation)
    {
        var draft = await findDraft.HandleAsync(id, cancellation);
        if (draft.IsRefused)
            return draft.Refusal;

        var askedPage = query.WholeNumber("page", least: 1, most: draft.Value.Pages);
        var pageNumber = query.Finish(askedPage ?? 1);
        if (pageNumber.IsRefused)
            return pageNumber.Refusal;

        return await DescribePageAsync(draft.Value, pageNumber.Value, cancellation);
    }

    public async Task<PreviewJson> DescribePageAsync(ImportDraft draft, int pageNumber, CancellationToken cancellation)
    {
        var page = await session.LoadAsync<DraftPage>(DraftPage.IdOf(draft.Id, pageNumber), cancellation);
        var spots = await KnownSpots.OfAsync(caller.SignedIn, session, cancellation);
        var items = new List<PreviewRowJson>();
        foreach (var row in page?.Rows ?? [])
            items.Add(await DescribeRowAsync(row, spots, cancellation));

        int? next = pageNumber < draft.Pages ? pageNumber + 1 : null;
        return new PreviewJson(draft.Id, draft.Total, items, next, draft.Skipped, draft.SkippedTotal, draft.Warnings);
    }

    private async Task<PreviewRowJson> DescribeRowAsync(DraftRow row, KnownSpots spots, CancellationToken cancellation)
    {
        var details = row.Details;
        var similar = await session.FindDuplicatesAsync(details.Title, details.Position, cancellation);
        var twinIds = await FindTwinsAsync(details, similar, cancellation);
        var links = similar.ConvertAll(card => new LinkedPlaceJson(card.Id, card.Title, address.Of(card.Path)));

        var fragileTwin = spots.RepeatedBy(details) is { } spot ? LinkTo(spot) : null;

        return new PreviewRowJson(
            row.Number,
            details.Title,
            details.Description,
            details.City,
            details.Position.Latitude,
            details.Position.Longitude,
            details.Category,
            Outline.Describe(details.Shape),
            details.Properties,
            Published: fragileTwin ?? links.Find(link => twinIds.Contains(link.Id)),
            Duplicates: links.FindAll(link => !twinIds.Contains(link.Id) && link.Id != fragileTwin?.Id),
            IsFragile: details.IsFragile || spots.AreGivenAwayBy(details)
        );
    }

    private LinkedPlaceJson LinkTo(KnownSpot spot) =>
        new(spot.Id, spot.Title, address.Of(PlacePath.Of(spot.Id, spot.Title)));

    /// <summary>Gives the ids of the places that have this very title, position and shape.</summary>
    private async Task<List<long>> FindTwinsAsync(
        PlaceDetails details,
        List<PlaceCard> similar,
        CancellationToken cancellation
    )
    {
        // A card has no shape, so the few that match in all else are loaded whole.
        var alike = similar.Where(card => card.Title == details.Title && card.Position == details.Position);
        var places = await session.LoadPublicPlacesAsync([.. alike.Select(card => card.Id)], cancellation);
        return [.. places.Where(place => place.Details.Shape == details.Shape).Select(place => place.Id)];
    }
}
