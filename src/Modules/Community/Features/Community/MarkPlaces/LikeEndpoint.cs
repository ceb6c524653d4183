using FastEndpoints;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed class LikeEndpoint()
    : MarkEndpoint(Http.PUT, "like", MarkKind.Liked, new("Харесва чуждо място.", "Likes another's place."));
