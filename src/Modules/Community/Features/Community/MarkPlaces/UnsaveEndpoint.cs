using FastEndpoints;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed class UnsaveEndpoint()
    : MarkEndpoint(
        Http.DELETE,
        "save",
        MarkKind.Saved,
        new("Маха място от запазените.", "Takes a place off the saved ones.")
    );
