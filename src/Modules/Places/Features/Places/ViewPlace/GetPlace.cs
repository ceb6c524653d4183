using Marten;
using Unpopular.Places.Administer;

namespace Unpopular.Places.ViewPlace;

/// <param name="Id">As it stands in the address.</param>
/// <param name="Viewer">A hidden place is found only for its author and moderators, and only they get the point of a fragile one.</param>
internal sealed record GetPlace(string? Id, Member? Viewer = null);

internal static class GetPlaceHandler
{
    public static Refusal Missing => Refusal.NotFound(T("Няма такова място.", "There is no such place."));

    /// <summary>The id of a merged place gives the place that it became part of.</summary>
    public static async Task<Result<Place>> FollowAsync(
        GetPlace query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        (
            (await Handle(query, session, cancellation)).Value
            ?? await MergedPlace.FollowAsync(session, Digits.Parse(query.Id), cancellation)
        )
            is { } place
            ? place
            : Missing;

    public static async Task<Result<Place>> Handle(
        GetPlace query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        Digits.Parse(query.Id) is { } id
        && await session.LoadAsync<Place>(id, cancellation) is { } place
        && (!place.IsHidden || place.IsEditableBy(query.Viewer))
            ? place.SeenBy(query.Viewer)
            : Missing;
}
