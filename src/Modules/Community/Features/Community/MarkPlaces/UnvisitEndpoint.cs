using FastEndpoints;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed class UnvisitEndpoint()
    : MarkEndpoint(
        Http.DELETE,
        "visit",
        MarkKind.Visited,
        new("Маха място от посетените.", "Takes a place off the visited ones.")
    );
