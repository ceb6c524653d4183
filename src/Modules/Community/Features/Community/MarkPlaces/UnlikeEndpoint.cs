using FastEndpoints;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed class UnlikeEndpoint()
    : MarkEndpoint(Http.DELETE, "like", MarkKind.Liked, new("Оттегля харесването.", "Takes the like back."));
