using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

/// <summary>Describes the ids in the routes of lists in the API.</summary>
internal static class ListParameters
{
    public static readonly ApiParameter Id = new("id", new("Номерът на списъка.", "The list's id."));

    public static readonly ApiParameter PlaceId = PlaceParameter.Id with { Name = "placeId" };
}
