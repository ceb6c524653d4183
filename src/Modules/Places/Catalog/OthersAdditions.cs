using Marten;
using Unpopular.Community.Contracts;
using Wolverine;

namespace Unpopular.Places.Catalog;

/// <summary>Counts what other people have added to places, for whoever is about to delete or merge them.</summary>
internal sealed class OthersAdditions(IQuerySession session, IMessageBus bus)
{
    public async Task<Additions> ToAsync(Place place, CancellationToken cancellation)
    {
        var additions = await ToAllAsync([place.Id], place.OwnerId, cancellation);
        var othersPhotos = place.AllPhotos.Count(photo => place.AuthorOf(photo) != place.OwnerId);
        var photos = new Amount("othersPhotos", T("Чужди снимки", "Photos by others"), othersPhotos);
        return additions with { Shared = [photos, .. additions.Shared] };
    }

    public async Task<Additions> ToAllAsync(long[] placeIds, Guid? ownerId, CancellationToken cancellation)
    {
        var additions = await bus.InvokeAsync<Additions>(new CountAdditions(placeIds, ownerId), cancellation);
        var waiting = await session
            .Query<Suggestion>()
            .CountAsync(one => one.PlaceId.IsOneOf(placeIds) && one.Status == SuggestionStatus.Waiting, cancellation);

        var suggestions = new Amount("suggestions", T("Чакащи предложения", "Waiting suggestions"), waiting);
        return additions with { Shared = [.. additions.Shared, suggestions] };
    }
}
