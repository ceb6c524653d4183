using Marten;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>Describes one place as a Feature, as the caller may see it, or passes a refusal on.</summary>
internal sealed class DescribeFeatureHandler(IQuerySession session, FeatureText text, Caller caller)
{
    public async Task<Result<StreamedText>> HandleAsync(Result<Place> found, CancellationToken cancellation)
    {
        if (found.IsRefused)
            return found.Refusal;

        var place = found.Value.SeenBy(caller.Member);
        var author = await session.NameOfAsync(place.OwnerId, cancellation);
        return StreamedText.Of(GeoJson.MediaType, text.InStore(new AuthoredPlace(place, author)));
    }
}
