using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.ParseLocation;

internal sealed class ParseLocationEndpoint(Region region) : EndpointWithoutRequest<ParsedLocation>
{
    private static readonly ApiDoc Doc = new(
        new("Намира позицията в координати или във връзка към карта.", "Finds the position in coordinates or in a link to a map."),
        new ApiParameter("text", new(
            "Градуси, минути и секунди във всеки обичаен вид, или връзка. Връзките не се отварят.",
            "Degrees, minutes and seconds in any usual form, or a link. Links are never fetched."))
        { IsRequired = true })
    { Example = "/locations/parse?text=23.3219E+42.6977N" };

    public override void Configure()
    {
        Get("/locations/parse");
        AllowAnonymous();
        Description(route => route.Documented(Doc, StatusCodes.Status400BadRequest));
    }

    public override Task HandleAsync(CancellationToken ct)
    {
        var query = new QueryReader(HttpContext.Request.Query);
        var text = query.Finish(query.Text("text", LocationParser.LongestText) ?? "");
        return Send.ResultAsync(text.IsRefused ? text.Refusal.ToHttp() : LocationParser.Parse(text.Value, region, "text").ToHttp());
    }
}
