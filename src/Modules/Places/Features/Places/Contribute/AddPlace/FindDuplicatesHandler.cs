using Marten;

namespace Unpopular.Places.Contribute.AddPlace;

/// <summary>Looks for a new place among those that are here already, before it is added.</summary>
internal sealed class FindDuplicatesHandler(IQuerySession session, Region region)
{
    public async Task<Result<FoundDuplicates>> HandleAsync(PlaceInput input, CancellationToken cancellation)
    {
        var details = input.ApplyTo(current: null, region);
        if (details.IsRefused)
            return details.Refusal;

        var newPlace = details.Value;
        var cards = await session.FindDuplicatesAsync(newPlace.Title, newPlace.Position, cancellation);
        return new FoundDuplicates(newPlace, cards);
    }
}
