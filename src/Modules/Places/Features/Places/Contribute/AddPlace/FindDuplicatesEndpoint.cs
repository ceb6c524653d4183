using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.AddPlace;

internal sealed record DuplicateList(IReadOnlyList<PlaceJson> Items);

internal sealed class FindDuplicatesEndpoint(FindDuplicatesHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<DuplicateList>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Намира близки места с подобно име.", "Finds places that are near and have a similar name."),
        new ApiParameter("title", new("Името на новото място.", "The new place's title.")) { IsRequired = true },
        new ApiParameter("location", new("Координати или връзка към карта.", "Coordinates or a map link."))
        {
            IsRequired = true,
        }
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/places/duplicates", OpenTo.Anyone, Doc);

    protected override async Task<Result<DuplicateList>> RunAsync(CancellationToken cancellation)
    {
        var input = ReadInput(Parameters);
        if (input.IsRefused)
            return input.Refusal;

        var found = await handler.HandleAsync(input.Value, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var ids = found.Value.Cards.Select(card => card.Id);
        var places = await json.ListAsync(ids, origin: found.Value.NewPlace.Position, cancellation);
        return new DuplicateList(places);
    }

    private static Result<PlaceInput> ReadInput(QueryReader query)
    {
        var title = query.Text("title");
        var location = query.Text("location", LocationParser.LongestText);
        return query.Finish(new PlaceInput { Title = title, Location = location });
    }
}
