using NetTopologySuite.Geometries;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>Gives one page of a collection's Features.</summary>
internal sealed class ListOgcItemsHandler(PlaceScanner scanner, FeatureText text, OgcSite site)
{
    public Result<StreamedText> Handle(string collection, IQueryCollection parameters, CancellationToken cancellation)
    {
        var query = OgcQuery.Read(parameters);
        if (query.IsRefused)
            return query.Refusal;

        var ending = EndingOf(collection, parameters);
        if (collection == OgcSite.Places)
            return ListPlaces(query.Value, ending, cancellation);

        return ListProvinces(query.Value, ending);
    }

    // Provinces have no time, and so match any period.
    private static StreamedText ListProvinces(OgcQuery query, FeatureCollectionText.PageEnding ending)
    {
        var matching = Province.All.Where(province => query.Box is null || Touches(province, query.Box)).ToList();
        var start = (int)Math.Min(query.After, matching.Count);
        var page = matching.Skip(start).Take(query.Limit).ToList();

        var end = start + page.Count;
        long? cursor = end < matching.Count ? end : null;
        var json = FeatureCollectionText.Of(page.Select(ProvinceFeature.Write), ending(page.Count, cursor));
        return StreamedText.Of(GeoJson.MediaType, json);
    }

    // A box across the 180th meridian has two parts, and each is tested by itself.
    private static bool Touches(Province province, Geometry box)
    {
        var parts = Enumerable.Range(0, box.NumGeometries).Select(box.GetGeometryN);
        return parts.Any(province.Area.Shape.Intersects);
    }

    private StreamedText ListPlaces(
        OgcQuery query,
        FeatureCollectionText.PageEnding ending,
        CancellationToken cancellation
    )
    {
        var scan = query.Box is null ? PlaceScan.All : PlaceScan.Touching(query.Box);
        if (query.Period is { } period)
            scan = scan.AddedBetween(period.From, period.To);

        var places = scanner.ReadAsync(scan with { AfterId = query.After }, cancellation);
        var json = FeatureCollectionText.Page(places, query.Limit, text.OnSite, ending);
        return new StreamedText(GeoJson.MediaType, json);
    }

    private FeatureCollectionText.PageEnding EndingOf(string collection, IQueryCollection parameters) =>
        (count, cursor) => new { NumberReturned = count, Links = PageLinks(collection, parameters, cursor) };

    private List<OgcLink> PageLinks(string collection, IQueryCollection parameters, long? cursor)
    {
        var path = $"/collections/{collection}/items";
        var self = site.Link(path + QueryString.Create(parameters), "self", GeoJson.MediaType);
        if (cursor is null)
            return [self];

        var otherParameters = QueryString.Create(parameters.Where(parameter => parameter.Key != "cursor"));
        var next = site.Link(path + otherParameters.Add("cursor", $"{cursor}"), "next", GeoJson.MediaType);
        return [self, next];
    }
}
