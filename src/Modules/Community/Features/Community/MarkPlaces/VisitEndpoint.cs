using FastEndpoints;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed class VisitEndpoint()
    : MarkEndpoint(
        Http.PUT,
        "visit",
        MarkKind.Visited,
        new("Отбелязва място като посетено.", "Marks a place as visited.")
    );
