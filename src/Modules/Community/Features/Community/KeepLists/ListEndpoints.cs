using FastEndpoints;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Community.KeepLists;

internal sealed class ListListsEndpoint(ViewListsHandler view, Caller caller)
    : ApiEndpoint<ListOfLists>(
        new(Http.GET, "/lists", OpenTo.SignedIn, new(new("Изброява списъците ви.", "Gives your lists.")))
    )
{
    protected override async Task<Result<ListOfLists>> RunAsync(CancellationToken cancellation) =>
        await view.OwnAsync(caller.SignedIn.Id, cancellation);
}

internal sealed class CreateListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<NewList, ListJson>(
        new(
            Http.POST,
            "/lists",
            OpenTo.Verified,
            new(new("Създава списък, по подразбиране личен.", "Creates a list, private by default."))
        )
        {
            Creates = true,
            Refuses = [409],
        }
    )
{
    protected override async Task<Result<ListJson>> RunAsync(NewList request, CancellationToken cancellation) =>
        await view.DescribeAsync(await handler.CreateAsync(request, cancellation), cancellation);

    protected override string LocationOf(ListJson created) => $"{ApiRoutes.Root}/lists/{created.Id}";
}

internal sealed class GetListEndpoint(ViewListsHandler view)
    : ApiEndpoint<ListJson>(
        new(
            Http.GET,
            "/lists/{id}",
            OpenTo.Anyone,
            new(new("Дава ваш или споделен списък.", "Gives your own or a shared list."), Id)
        )
        {
            Refuses = [404],
        }
    )
{
    public static readonly ApiParameter Id = new("id", new("Номерът на списъка.", "The list's id."));
    public static readonly ApiParameter PlaceId = PlaceParameter.Id with { Name = "placeId" };

    protected override async Task<Result<ListJson>> RunAsync(CancellationToken cancellation) =>
        await view.DescribeAsync(await view.LoadAsync(Segment("id"), cancellation), cancellation);
}

internal sealed class ChangeListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<ListInput, ListJson>(
        new(
            Http.PUT,
            "/lists/{id}",
            OpenTo.Verified,
            new(new("Преименува или споделя списък.", "Renames or shares a list."), GetListEndpoint.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<ListJson>> RunAsync(ListInput request, CancellationToken cancellation) =>
        await view.DescribeAsync(await handler.ChangeAsync(Segment("id"), request, cancellation), cancellation);
}

internal sealed class DeleteListEndpoint(KeepListsHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/lists/{id}",
            OpenTo.Verified,
            new(new("Изтрива списък.", "Deletes a list."), GetListEndpoint.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.DeleteAsync(Segment("id"), cancellation);
}

internal sealed class PutInListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<ListJson>(
        new(
            Http.PUT,
            "/lists/{id}/places/{placeId}",
            OpenTo.Verified,
            new(
                new("Добавя място в списък или го премества.", "Adds a place to a list, or moves it."),
                GetListEndpoint.Id,
                GetListEndpoint.PlaceId,
                new("index", new("Поредното му място, от 0.", "Its position, from 0."), ApiValue.WholeNumber)
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<ListJson>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        var index = query.WholeNumber("index", 0, int.MaxValue);
        return await view.DescribeAsync(
            await query
                .Finish(Done.Value)
                .ThenAsync(_ => handler.PutAsync(Segment("id"), Segment("placeId"), index, cancellation)),
            cancellation
        );
    }
}

internal sealed class RemoveFromListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<ListJson>(
        new(
            Http.DELETE,
            "/lists/{id}/places/{placeId}",
            OpenTo.Verified,
            new(new("Маха място от списък.", "Takes a place off a list."), GetListEndpoint.Id, GetListEndpoint.PlaceId)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<ListJson>> RunAsync(CancellationToken cancellation) =>
        await view.DescribeAsync(
            await handler.RemoveAsync(Segment("id"), Segment("placeId"), cancellation),
            cancellation
        );
}

internal sealed class DownloadListEndpoint(ViewListsHandler view)
    : ApiEndpoint<Download>(
        new(
            Http.GET,
            "/lists/{id}/download/{format}",
            OpenTo.Anyone,
            new(
                new("Дава списък като GPX или KML.", "Gives a list as GPX or KML."),
                GetListEndpoint.Id,
                new("format", new("Видът на файла.", "The kind of file.")) { Choices = WireName.All<MapFormat>() }
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        view.DownloadAsync(Segment("id"), Segment("format"), cancellation);
}
