using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ParseLocation;

internal sealed class ParseLocationEndpoint(Region region) : ApiEndpoint<ParsedLocation>(Declared)
{
    private static readonly ApiParameter Text = new(
        "text",
        new Phrase(
            "Градуси, минути и секунди във всеки обичаен вид, или връзка. Връзките не се отварят.",
            "Degrees, minutes and seconds in any usual form, or a link. Links are never fetched."
        )
    )
    {
        IsRequired = true,
    };

    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Намира позицията в координати или във връзка към карта.",
            "Finds the position in coordinates or in a link to a map."
        ),
        Text
    )
    {
        Example = "/locations/parse?text=23.3219E+42.6977N",
    };

    private static readonly ApiRoute Declared = new(Http.GET, "/locations/parse", OpenTo.Anyone, Doc);

    protected override Task<Result<ParsedLocation>> RunAsync(CancellationToken cancellation) =>
        Task.FromResult(Parse(Parameters));

    private Result<ParsedLocation> Parse(QueryReader query)
    {
        var text = query.Finish(query.Text(Text.Name, LocationParser.LongestText) ?? "");
        if (text.IsRefused)
            return text.Refusal;

        return LocationParser.Parse(text.Value, region, Text.Name);
    }
}
