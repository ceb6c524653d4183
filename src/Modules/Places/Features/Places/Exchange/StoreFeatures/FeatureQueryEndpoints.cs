using System.Globalization;
using FastEndpoints;
using NetTopologySuite.Geometries;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>Stands for a query in the OpenAPI document.</summary>
/// <param name="Search">Such as {"category":{"equals":"nature"}}, with equals, in, gt, gte, lt, lte, and, or and not.</param>
internal sealed record FeatureQuery(GeoJsonObject Geometry, object? Search);

internal abstract class FeatureQueryEndpoint(string path, Phrase summary, Func<Geometry, PlaceScan> scanOf)
    : ApiEndpoint<StreamedText>(
        new(
            Http.POST,
            path,
            OpenTo.Anyone,
            new(
                summary,
                new(
                    "limit",
                    new("100 по подразбиране, най-много 1000.", "100 by default, at most 1,000."),
                    ApiValue.WholeNumber
                ),
                Paging.Cursor
            )
        )
        {
            RawBody = typeof(FeatureQuery),
            Gives = [GeoJson.MediaType, GeoJson.SequenceMediaType],
        }
    )
{
    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        var paging = query.Finish(
            (
                Limit: query.WholeNumber("limit", 1, 1_000) ?? 100,
                After: query.Parsed("cursor", Digits.Parse, () =>
                    T("стойността next от предишната страница", "the value next of the previous page")
                ) ?? 0
            )
        );
        return await paging.ThenAsync(async page =>
            (await JsonValueAt.ReadAsync(HttpContext.Request.Body, Read, cancellation)).Map(scan =>
            {
                var (text, places) = (
                    Resolve<FeatureText>(),
                    Resolve<PlaceScanner>().ReadAsync(scan with { AfterId = page.After }, cancellation)
                );
                return HttpContext
                    .Request.Headers.Accept.ToString()
                    .Contains(GeoJson.SequenceMediaType, StringComparison.OrdinalIgnoreCase)
                    ? new StreamedText(
                        GeoJson.SequenceMediaType,
                        places.Select(found => $"\u001e{text.InStore(found)}\n")
                    )
                    : new(
                        GeoJson.MediaType,
                        FeatureText.Page(places, page.Limit, text.InStore, (_, lastId) =>
                            new { Next = lastId?.ToString(CultureInfo.InvariantCulture) }
                        )
                    );
            })
        );
    }

    private PlaceScan Read(JsonValueAt body)
    {
        var geometry = GeoJson.ReadGeometry(body["geometry"]);
        if (GeoJson.ProblemWith(geometry) is { } problem)
            throw body["geometry"].Fault(problem);

        // A misspelt "search" must not quietly give everything.
        if (body.Members().FirstOrDefault(member => member.Name is not ("geometry" or "search")).Json is { } unknown)
            throw unknown.Fault(
                T(
                    "Заявката има само geometry и search. limit и cursor стоят в адреса.",
                    "A query has only geometry and search. limit and cursor go in the address."
                )
            );
        return scanOf(geometry).WithProperties(body["search"]);
    }
}

[OnlyReads]
[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class FeaturesWithinEndpoint()
    : FeatureQueryEndpoint(
        "/features/within",
        new("Дава местата, които лежат в геометрията.", "Gives the places that lie within the geometry."),
        PlaceScan.Within
    );

[OnlyReads]
[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class FeaturesContainingEndpoint()
    : FeatureQueryEndpoint(
        "/features/contains",
        new("Дава местата, които съдържат геометрията.", "Gives the places that contain the geometry."),
        PlaceScan.Containing
    );
