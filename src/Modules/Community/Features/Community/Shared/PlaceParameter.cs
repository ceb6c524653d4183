using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Shared;

/// <summary>Describes a place's id in the routes of the API.</summary>
internal static class PlaceParameter
{
    public static readonly ApiParameter Id = new(
        "id",
        new("Номерът на мястото.", "The place's id."),
        ApiValue.WholeNumber
    );
}
