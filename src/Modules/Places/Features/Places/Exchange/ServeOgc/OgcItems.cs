using Marten;

namespace Unpopular.Places.Exchange.ServeOgc;

internal sealed class OgcItemsHandler(IQuerySession session, PlaceScanner scanner, FeatureText text, OgcSite site)
{
    public StreamedText List(string name, OgcQuery query, IQueryCollection given, CancellationToken cancellation)
    {
        if (name != OgcSite.Places)
        {
            // Provinces have no time, and so match any.
            var all = Province
                .All.Where(province =>
                    query.Box is null
                    || Enumerable
                        .Range(0, query.Box.NumGeometries)
                        .Any(part => province.Area.Shape.Intersects(query.Box.GetGeometryN(part)))
                )
                .ToList();
            var page = all.Skip((int)Math.Min(query.After, all.Count)).Take(query.Limit).ToList();
            var features = $"{FeatureText.CollectionStart}{string.Join(',', page.Select(Write))}]}}";
            return StreamedText.Of(
                GeoJson.MediaType,
                FeatureText.With(
                    features,
                    Ending(page.Count, query.After < all.Count - page.Count ? query.After + page.Count : null)
                )
            );
        }

        var scan = query.Box is null ? PlaceScan.All : PlaceScan.Touching(query.Box);
        if (query.Period is var (from, to))
            scan = scan.AddedBetween(from, to);
        return new(
            GeoJson.MediaType,
            FeatureText.Page(
                scanner.ReadAsync(scan with { AfterId = query.After }, cancellation),
                query.Limit,
                text.OnSite,
                Ending
            )
        );

        object Ending(int count, long? next)
        {
            var path = $"/collections/{name}/items";
            List<OgcLink> links = [site.Link(path + QueryString.Create(given), "self", GeoJson.MediaType)];
            if (next is not null)
                links.Add(
                    site.Link(
                        path + QueryString.Create(given.Where(pair => pair.Key != "cursor")).Add("cursor", $"{next}"),
                        "next",
                        GeoJson.MediaType
                    )
                );
            return new { NumberReturned = count, Links = links };
        }
    }

    public async Task<Result<StreamedText>> GetAsync(string name, string id, CancellationToken cancellation)
    {
        var feature =
            name == OgcSite.Places
                ? await (await session.FindPlaceAsync(id, viewer: null, cancellation)).MapAsync(async place =>
                    text.OnSite(new(place, (await session.NamesAsync([place.OwnerId], cancellation))(place.OwnerId)))
                )
            : Province.Find(id) is { } province ? Write(province)
            : Refusal.NotFound(T("Няма такава област.", "There is no such province."));
        OgcLink[] links =
        [
            site.Link($"/collections/{name}/items/{Uri.EscapeDataString(id)}", "self", GeoJson.MediaType),
            site.Link($"/collections/{name}", "collection"),
        ];
        return feature.Map(found => StreamedText.Of(GeoJson.MediaType, FeatureText.With(found, new { Links = links })));
    }

    private static string Write(Province province) =>
        FeatureText.With(
            $$"""{"type":"Feature","geometry":{{GeoJson.Write(province.Area.Shape)}}}""",
            new
            {
                Id = province.Slug,
                Properties = new { Name = province.Name.Bulgarian, EnglishName = province.Name.English },
            }
        );
}
