using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class PutInListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<ListJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Добавя място в списък или го премества.", "Adds a place to a list, or moves it."),
        ListParameters.Id,
        ListParameters.PlaceId,
        new ApiParameter("index", new("Поредното му място, от 0.", "Its position, from 0."), ApiValue.WholeNumber)
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/lists/{id}/places/{placeId}", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<ListJson>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        var index = query.WholeNumber("index", 0, int.MaxValue);
        if (query.Finish(Done.Value).Refusal is { } invalid)
            return invalid;

        var changed = await handler.PutAsync(Segment("id"), Segment("placeId"), index, cancellation);
        return await view.DescribeAsync(changed, cancellation);
    }
}
