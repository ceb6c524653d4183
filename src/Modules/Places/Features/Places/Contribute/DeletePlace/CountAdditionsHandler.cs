using Unpopular.Community.Contracts;

namespace Unpopular.Places.Contribute.DeletePlace;

/// <summary>Tells someone who may delete a place what others have added to it.</summary>
internal sealed class CountAdditionsHandler(PlaceChanges changes, OthersAdditions additions)
{
    public async Task<Result<Additions>> HandleAsync(string? id, CancellationToken cancellation)
    {
        var found = await changes.LoadEditableAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        return await additions.ToAsync(found.Value, cancellation);
    }
}
