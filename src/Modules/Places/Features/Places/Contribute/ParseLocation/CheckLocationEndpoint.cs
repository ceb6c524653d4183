using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ParseLocation;

internal sealed class CheckLocationEndpoint(Region region) : ApiEndpoint<ParsedLocation>(Declared)
{
    private static readonly ApiParameter Text = new(
        "text",
        new Phrase("Координати, връзка към карта или селище.", "Coordinates, a map link or a settlement.")
    )
    {
        IsRequired = true,
    };

    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Като /locations/parse, но отказва и позиция извън района на сайта.",
            "As /locations/parse, and also refuses a position outside the site's region."
        ),
        Text
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/locations/check", OpenTo.Anyone, Doc);

    protected override Task<Result<ParsedLocation>> RunAsync(CancellationToken cancellation) =>
        Task.FromResult(Check(HttpContext.Request.Query[Text.Name]));

    private Result<ParsedLocation> Check(string? text)
    {
        var found = LocationParser.ParseOrFindName(text, region, Text.Name);
        if (found.IsRefused)
            return found.Refusal;
        if (region.Check(found.Value.ToPosition(), Text.Name) is { } outside)
            return Refusal.Invalid(outside);

        return found;
    }
}
