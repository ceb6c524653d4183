using Marten;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>Gives one Feature of a collection.</summary>
internal sealed class GetOgcItemHandler(IQuerySession session, FeatureText text, OgcSite site)
{
    public async Task<Result<StreamedText>> HandleAsync(string collection, string id, CancellationToken cancellation)
    {
        var feature = collection == OgcSite.Places ? await FindPlaceAsync(id, cancellation) : FindProvince(id);
        if (feature.IsRefused)
            return feature.Refusal;

        OgcLink[] links =
        [
            site.Link($"/collections/{collection}/items/{Uri.EscapeDataString(id)}", "self", GeoJson.MediaType),
            site.Link($"/collections/{collection}", "collection"),
        ];
        return StreamedText.Of(GeoJson.MediaType, JsonText.AddMembers(feature.Value, new { Links = links }));
    }

    private static Result<string> FindProvince(string slug)
    {
        if (Province.Find(slug) is not { } province)
            return Refusal.NotFound(T("Няма такава област.", "There is no such province."));

        return ProvinceFeature.Write(province);
    }

    private async Task<Result<string>> FindPlaceAsync(string id, CancellationToken cancellation)
    {
        var place = await session.FindPlaceAsync(id, viewer: null, cancellation);
        if (place.IsRefused)
            return place.Refusal;

        var author = await session.NameOfAsync(place.Value.OwnerId, cancellation);
        return text.OnSite(new AuthoredPlace(place.Value, author));
    }
}
