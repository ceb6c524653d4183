using FastEndpoints;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed class SaveEndpoint()
    : MarkEndpoint(Http.PUT, "save", MarkKind.Saved, new("Запазва място.", "Saves a place."));
