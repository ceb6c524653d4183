using FastEndpoints;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Integration;
using Unpopular.Community.Marks;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.MarkPlaces;

internal abstract class MarkEndpoint(Http verb, string name, MarkKind kind, Phrase summary)
    : ApiEndpoint<MarkState>(
        new(verb, $"/places/{{id}}/{name}", OpenTo.Verified, new(summary, PlaceParameter.Id)) { Refuses = [404] }
    )
{
    protected override async Task<Result<MarkState>> RunAsync(CancellationToken cancellation)
    {
        var services = HttpContext.RequestServices;
        return await (
            await services.GetRequiredService<PublicPlaces>().FindAsync(Segment("id"), cancellation)
        ).ThenAsync(place =>
            services
                .GetRequiredService<MarkPlaceHandler>()
                .HandleAsync(place, kind, HttpMethods.IsPut(HttpContext.Request.Method), cancellation)
        );
    }
}

internal sealed class LikeEndpoint()
    : MarkEndpoint(Http.PUT, "like", MarkKind.Liked, new("Харесва чуждо място.", "Likes another's place."));

internal sealed class UnlikeEndpoint()
    : MarkEndpoint(Http.DELETE, "like", MarkKind.Liked, new("Оттегля харесването.", "Takes the like back."));

internal sealed class SaveEndpoint()
    : MarkEndpoint(Http.PUT, "save", MarkKind.Saved, new("Запазва място.", "Saves a place."));

internal sealed class UnsaveEndpoint()
    : MarkEndpoint(
        Http.DELETE,
        "save",
        MarkKind.Saved,
        new("Маха място от запазените.", "Takes a place off the saved ones.")
    );

internal sealed class VisitEndpoint()
    : MarkEndpoint(
        Http.PUT,
        "visit",
        MarkKind.Visited,
        new("Отбелязва място като посетено.", "Marks a place as visited.")
    );

internal sealed class UnvisitEndpoint()
    : MarkEndpoint(
        Http.DELETE,
        "visit",
        MarkKind.Visited,
        new("Маха място от посетените.", "Takes a place off the visited ones.")
    );

internal sealed class GetMarksEndpoint(PublicPlaces others, MarkStates states)
    : ApiEndpoint<MarkState>(
        new(
            Http.GET,
            "/places/{id}/marks",
            OpenTo.SignedIn,
            new(
                new(
                    "Казва дали сте харесали, запазили или посетили мястото.",
                    "Tells whether you have liked, saved or visited the place."
                ),
                PlaceParameter.Id
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<MarkState>> RunAsync(CancellationToken cancellation) =>
        await (await others.FindAsync(Segment("id"), cancellation)).MapAsync(place =>
            states.OfAsync(place.Id, [], cancellation)
        );
}
