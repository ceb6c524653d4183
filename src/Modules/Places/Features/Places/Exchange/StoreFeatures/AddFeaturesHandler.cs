using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>Adds Features as places of the caller's, all or nothing.</summary>
internal sealed class AddFeaturesHandler(
    IDocumentSession session,
    PlaceWriter writer,
    NewPlaces newPlaces,
    Region region,
    Caller caller
)
{
    private const int MostErrors = 50;

    public async Task<Result<List<Place>>> HandleAsync(List<FeatureInput> features, CancellationToken cancellation)
    {
        var ids = features.ConvertAll(feature => feature.ReadId());
        var details = features.ConvertAll(feature => feature.ApplyTo(current: null, region));
        var errors = ids.Zip(details, ErrorsOf).SelectMany(ofOneFeature => ofOneFeature);
        if (Refusal.Of(errors.Take(MostErrors)) is { } invalid)
            return invalid;

        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } gone)
            return gone;
        if (await RefuseTakenIdsAsync(features, cancellation) is { } conflict)
            return conflict;

        var made = await newPlaces.MakeFromFileAsync(details.ConvertAll(one => one.Value!), cancellation);
        List<Place> places = [.. made.Zip(ids, (place, id) => place with { FeatureId = id.Value })];
        foreach (var batch in places.Chunk(PlaceWriter.BatchSize))
            await writer.SaveAsync(batch);

        return await session.CommitAsync<List<Place>>(places, cancellation);
    }

    private static IEnumerable<FieldError> ErrorsOf(Result<string> id, Result<PlaceDetails> details)
    {
        var ofId = id.Refusal?.Errors ?? [];
        var ofDetails = details.Refusal?.Errors ?? [];
        return ofId.Concat(ofDetails);
    }

    private static FieldError IdIsTaken(FeatureInput feature) =>
        feature.Id.Fault(T("Вече имате Feature с това id.", "You have a Feature with this id already.")).Error;

    /// <summary>An id is taken by a stored place of the caller's, or by an earlier Feature of this request.</summary>
    private async Task<Refusal?> RefuseTakenIdsAsync(List<FeatureInput> features, CancellationToken cancellation)
    {
        string[] keys = [.. features.Select(KeyOf)];
        var stored = await session.ColumnAsync<string>(
            $"select feature_key from places.mt_doc_place where feature_key = any({keys})",
            cancellation
        );

        var taken = stored.ToHashSet();
        var repeats = new List<FeatureInput>();
        foreach (var (feature, key) in features.Zip(keys))
        {
            if (!taken.Add(key))
                repeats.Add(feature);
        }

        var refusal = Refusal.Of(repeats.Take(MostErrors).Select(IdIsTaken));
        return refusal is null ? null : refusal with { Status = StatusCodes.Status409Conflict };
    }

    private string KeyOf(FeatureInput feature) => Place.FeatureKeyOf(caller.SignedIn.Id, feature.Id.Value.ToString());
}
