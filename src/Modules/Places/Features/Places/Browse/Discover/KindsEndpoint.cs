using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.Discover;

internal sealed record KindJson(Kind Kind, string Label, Category Category);

/// <param name="Proposed">The kind that a place with the given title would get, or null.</param>
internal sealed record KindList(IReadOnlyList<KindJson> Items, Kind? Proposed);

internal sealed class KindsEndpoint() : ApiEndpoint<KindList>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Изброява видовете места.", "Lists the kinds of places."),
        new ApiParameter("title", new("Име, за което да се предложи вид.", "A title to propose a kind for."))
    )
    {
        Example = "/kinds?title=Krepost+Ovech",
    };

    private static readonly ApiRoute Declared = new(Http.GET, "/kinds", OpenTo.Anyone, Doc);

    protected override Task<Result<KindList>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        var proposed = KindWords.InTitle(query.Text("title") ?? "");
        var kinds = Kinds.All.Select(info => new KindJson(info.Kind, info.One.ToString(), info.Category));
        return Task.FromResult(query.Finish(new KindList([.. kinds], proposed)));
    }
}
