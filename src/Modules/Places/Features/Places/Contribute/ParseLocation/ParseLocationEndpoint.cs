using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ParseLocation;

internal sealed class ParseLocationEndpoint(Region region)
    : ApiEndpoint<ParsedLocation>(new(Http.GET, "/locations/parse", OpenTo.Anyone, Doc))
{
    private static readonly ApiDoc Doc = new(
        new(
            "Намира позицията в координати или във връзка към карта.",
            "Finds the position in coordinates or in a link to a map."
        ),
        new ApiParameter(
            "text",
            new(
                "Градуси, минути и секунди във всеки обичаен вид, или връзка. Връзките не се отварят.",
                "Degrees, minutes and seconds in any usual form, or a link. Links are never fetched."
            )
        )
        {
            IsRequired = true,
        }
    )
    {
        Example = "/locations/parse?text=23.3219E+42.6977N",
    };

    protected override Task<Result<ParsedLocation>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        return query
            .Finish(query.Text("text", LocationParser.LongestText) ?? "")
            .ThenAsync(text => Task.FromResult(LocationParser.Parse(text, region, "text")));
    }
}
