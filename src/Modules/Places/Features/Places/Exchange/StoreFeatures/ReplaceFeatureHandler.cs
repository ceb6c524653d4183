using Marten;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>Replaces the details of a place with those of a Feature, as a new version.</summary>
internal sealed class ReplaceFeatureHandler(
    IDocumentSession session,
    PlaceChanges changes,
    Region region,
    Caller caller
)
{
    private static Refusal AnotherId =>
        Refusal.Invalid(
            "id",
            T(
                "Различава се от това в адреса, а не може да се променя.",
                "Differs from the one in the address, and cannot be changed."
            )
        );

    public async Task<Result<Place>> HandleAsync(string? id, FeatureInput feature, CancellationToken cancellation)
    {
        var placeId = await session.PlaceIdOfFeatureAsync(id, caller.Member, cancellation);
        var locked = await changes.LockEditableAsync(placeId, cancellation);
        if (locked.IsRefused)
            return locked;

        var place = locked.Value;
        if (CheckId(feature, place) is { } wrongId)
            return wrongId;

        var details = feature.ApplyTo(place.Details, region);
        if (details.IsRefused)
            return details.Refusal;

        if (feature.ReadVersion() is { } version && version != place.Version)
            return PlaceRefusals.Outdated(place);

        var edited = place with { Details = details.Value };
        if (!place.Details.IsFragile && edited.Details.Position != place.Details.Position)
        {
            var spots = await KnownSpots.OfAsync(caller.SignedIn, session, cancellation);
            edited = spots.GuardFromFile(edited);
        }

        return await changes.CommitAsync(place, edited, ChangeKind.Edited, cancellation);
    }

    /// <summary>The body need not have an id. If it has one, it must be the place's id or its Feature's.</summary>
    private static Refusal? CheckId(FeatureInput feature, Place place)
    {
        if (feature.Id.IsAbsent)
            return null;

        var id = feature.ReadId();
        if (id.IsRefused)
            return id.Refusal;

        var given = Unquoted(id.Value);
        var isOfThePlace = given == Unquoted(place.FeatureId) || given == $"{place.Id}";
        return isOfThePlace ? null : AnotherId;
    }

    // Ids are kept as JSON, and here "7" and 7 count as the same.
    private static string? Unquoted(string? id) => id?.Trim('"');
}
