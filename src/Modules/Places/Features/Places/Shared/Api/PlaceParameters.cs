using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Shared;

/// <summary>The parameters that the endpoints of several slices take.</summary>
internal static class PlaceParameters
{
    public static readonly ApiParameter Id = new(
        "id",
        new("Номерът на мястото.", "The place's id."),
        ApiValue.WholeNumber
    );

    public static readonly ApiParameter Reason = new(
        "reason",
        new("От модератор: защо. Авторът я получава.", "From a moderator: why. The author is told it.")
    );

    private const int LongestReason = 1_000;

    public static Result<string> ReadReason(QueryReader query)
    {
        var reason = query.Text(Reason.Name, LongestReason) ?? "";
        return query.Finish(reason);
    }
}
