using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.Suggest;

/// <param name="Name">In Bulgarian, as the province is.</param>
/// <param name="Label">It is in the reader's language, tells namesakes apart, and works as near or location.</param>
internal sealed record SettlementJson(
    string Name,
    string LatinName,
    string? Province,
    double Latitude,
    double Longitude,
    string Label
);

internal sealed record SettlementList(IReadOnlyList<SettlementJson> Items);

internal sealed class SettlementsEndpoint(Region region) : ApiEndpoint<SettlementList>(Declared)
{
    private const int MostGiven = 20;

    private static readonly ApiDoc Doc = new(
        new Phrase("Търси населени места по началото на името.", "Finds settlements by the beginning of their names."),
        new ApiParameter("q", new("На кирилица или латиница.", "In Cyrillic or Latin.")),
        new ApiParameter(
            "near",
            new("Вместо q: най-близките до ширина,дължина.", "In place of q: the nearest to latitude,longitude.")
        )
    )
    {
        Example = "/settlements?q=kiten",
    };

    private static readonly ApiRoute Declared = new(Http.GET, "/settlements", OpenTo.Anyone, Doc);

    protected override Task<Result<SettlementList>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        var text = query.Text("q") ?? "";
        var near = query.Parsed("near", Position.Parse, () => T("ширина,дължина", "latitude,longitude"));

        var found = near is null ? region.Gazetteer.Suggest(text) : region.Gazetteer.TownsByDistanceFrom(near.Value);
        var settlements = found.Where(locality => locality.Town is not null).Take(MostGiven).Select(Describe);
        return Task.FromResult(query.Finish(new SettlementList([.. settlements])));
    }

    private static SettlementJson Describe(Locality locality)
    {
        var town = locality.Town!;
        var province = Province.Find(town.Province)?.Name.Bulgarian;
        return new(town.Name, town.Label.English, province, town.Latitude, town.Longitude, locality.Label.ToString());
    }
}
