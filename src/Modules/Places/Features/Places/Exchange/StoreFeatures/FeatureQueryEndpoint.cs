using System.Globalization;
using FastEndpoints;
using NetTopologySuite.Geometries;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

// The spatial queries differ only in how a place must relate to the geometry, which scanOf decides.
internal abstract class FeatureQueryEndpoint(string path, Phrase summary, Func<Geometry, PlaceScan> scanOf)
    : ApiEndpoint<StreamedText>(
        new(Http.POST, path, OpenTo.Anyone, new ApiDoc(summary, Limit, Paging.Cursor))
        {
            RawBody = typeof(FeatureQuery),
            Gives = [GeoJson.MediaType, GeoJson.SequenceMediaType],
        }
    )
{
    private const int DefaultLimit = 100;
    private const int LargestLimit = 1_000;

    private static readonly ApiParameter Limit = new(
        "limit",
        new("100 по подразбиране, най-много 1000.", "100 by default, at most 1,000."),
        ApiValue.WholeNumber
    );

    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation)
    {
        var page = ReadPage(Parameters);
        if (page.IsRefused)
            return page.Refusal;

        var scan = await JsonValueAt.ReadAsync(HttpContext.Request.Body, ReadScan, cancellation);
        if (scan.IsRefused)
            return scan.Refusal;

        var fromCursor = scan.Value with { AfterId = page.Value.AfterId };
        var places = Resolve<PlaceScanner>().ReadAsync(fromCursor, cancellation);
        return AcceptsSequence() ? AsSequence(places) : AsPage(places, page.Value.Limit);
    }

    private static Result<PageWanted> ReadPage(QueryReader query)
    {
        var limit = query.WholeNumber("limit", least: 1, most: LargestLimit) ?? DefaultLimit;
        var afterId = query.Parsed("cursor", Digits.Parse, ExpectedCursor) ?? 0;
        return query.Finish(new PageWanted(limit, afterId));
    }

    private static string ExpectedCursor() =>
        T("стойността next от предишната страница", "the value next of the previous page");

    private static string UnknownMember() =>
        T(
            "Заявката има само geometry и search. limit и cursor стоят в адреса.",
            "A query has only geometry and search. limit and cursor go in the address."
        );

    private static object PageEnding(long? cursor) => new { Next = cursor?.ToString(CultureInfo.InvariantCulture) };

    private PlaceScan ReadScan(JsonValueAt body)
    {
        var geometry = GeoJson.ReadGeometry(body["geometry"]);
        if (GeoJson.ProblemWith(geometry) is { } problem)
            throw body["geometry"].Fault(problem);

        // A misspelt "search" must not quietly give everything.
        foreach (var member in body.Members())
        {
            if (member.Name is not ("geometry" or "search"))
                throw member.Json.Fault(UnknownMember());
        }

        return scanOf(geometry).WithProperties(body["search"]);
    }

    private bool AcceptsSequence()
    {
        var accepted = HttpContext.Request.Headers.Accept.ToString();
        return accepted.Contains(GeoJson.SequenceMediaType, StringComparison.OrdinalIgnoreCase);
    }

    // A sequence has no pages. It streams every match.
    private StreamedText AsSequence(IAsyncEnumerable<AuthoredPlace> places)
    {
        var text = Resolve<FeatureText>();
        var records = places.Select(place => $"{GeoJson.RecordSeparator}{text.InStore(place)}\n");
        return new StreamedText(GeoJson.SequenceMediaType, records);
    }

    private StreamedText AsPage(IAsyncEnumerable<AuthoredPlace> places, int limit)
    {
        var text = Resolve<FeatureText>();
        var json = FeatureCollectionText.Page(places, limit, text.InStore, (_, cursor) => PageEnding(cursor));
        return new StreamedText(GeoJson.MediaType, json);
    }

    private sealed record PageWanted(int Limit, long AfterId);
}
