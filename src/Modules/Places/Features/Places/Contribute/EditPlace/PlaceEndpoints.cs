using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.EditPlace;

internal sealed class AddPlaceEndpoint(AddPlaceHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceInput, PlaceJson>(
        new(
            Http.POST,
            "/places",
            OpenTo.Verified,
            new(
                new(
                    "Добавя място. Задължителни са само името и позицията. Същата заявка до 10 минути дава същото място.",
                    "Adds a place. Only title and position are required. The same request within 10 minutes gives the same place."
                )
            )
        )
        {
            Creates = true,
        }
    )
{
    protected override async Task<Result<PlaceJson>> RunAsync(PlaceInput request, CancellationToken cancellation) =>
        await json.OfAsync(await handler.HandleAsync(request, [], cancellation), cancellation);

    protected override string LocationOf(PlaceJson created) => $"{ApiRoutes.Root}/places/{created.Id}";
}

internal sealed class EditPlaceEndpoint(EditPlaceHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceEdit, PlaceJson>(
        new(
            Http.PUT,
            "/places/{id}",
            OpenTo.Verified,
            new(
                new(
                    "Променя посочените полета, ако version още е последната версия.",
                    "Changes the given fields, if version is still the latest."
                ),
                PlaceParameters.Id
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<PlaceJson>> RunAsync(PlaceEdit request, CancellationToken cancellation) =>
        await json.OfAsync(await handler.HandleAsync(new(Segment("id"), request), cancellation), cancellation);
}

internal sealed record DuplicateList(IReadOnlyList<PlaceJson> Items);

internal sealed class FindDuplicatesEndpoint(IQuerySession session, PlaceJsonMaker json, Region region)
    : ApiEndpoint<DuplicateList>(
        new(
            Http.GET,
            "/places/duplicates",
            OpenTo.Anyone,
            new(
                new("Намира близки места с подобно име.", "Finds places that are near and have a similar name."),
                new ApiParameter("title", new("Името на новото място.", "The new place's title."))
                {
                    IsRequired = true,
                },
                new ApiParameter("location", new("Координати или връзка към карта.", "Coordinates or a map link."))
                {
                    IsRequired = true,
                }
            )
        )
    )
{
    protected override Task<Result<DuplicateList>> RunAsync(CancellationToken cancellation)
    {
        var query = Parameters;
        return query
            .Finish(
                new PlaceInput
                {
                    Title = query.Text("title"),
                    Location = query.Text("location", LocationParser.LongestText),
                }
            )
            .ThenAsync(input =>
                input
                    .ApplyTo(current: null, region)
                    .MapAsync(async details => new DuplicateList(
                        await json.ListAsync(
                            (await session.FindDuplicatesAsync(details.Title, details.Position, cancellation)).Select(
                                card => card.Id
                            ),
                            details.Position,
                            cancellation
                        )
                    ))
            );
    }
}

internal sealed class CheckLocationEndpoint(Region region)
    : ApiEndpoint<ParsedLocation>(
        new(
            Http.GET,
            "/locations/check",
            OpenTo.Anyone,
            new(
                new(
                    "Като /locations/parse, но отказва и позиция извън района на сайта.",
                    "As /locations/parse, and also refuses a position outside the site's region."
                ),
                new ApiParameter("text", new("Координати или връзка към карта.", "Coordinates or a map link."))
                {
                    IsRequired = true,
                }
            )
        )
    )
{
    protected override Task<Result<ParsedLocation>> RunAsync(CancellationToken cancellation)
    {
        var found = LocationParser.Parse(HttpContext.Request.Query["text"], region, "text");
        return Task.FromResult(
            !found.IsRefused && region.Check(new(found.Value.Latitude, found.Value.Longitude), "text") is { } outside
                ? Refusal.Invalid(outside)
                : found
        );
    }
}
