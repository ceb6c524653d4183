using System.Text.Json;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.StoreFeatures;

internal sealed class StoreFeaturesHandler(
    IDocumentSession session,
    PlaceWriter writer,
    NewPlaces newPlaces,
    PlaceChanges changes,
    Region region,
    Caller caller
)
{
    private const int MostErrors = 50;

    /// <summary>All or nothing.</summary>
    public async Task<Result<List<Place>>> AddAsync(List<FeatureInput> features, CancellationToken cancellation)
    {
        var read = features.ConvertAll(feature =>
            (Id: feature.ReadId(), Details: feature.ApplyTo(current: null, region), feature.Json)
        );
        if (
            Refusal.Of(
                read.SelectMany(one => new[] { one.Id.Refusal, one.Details.Refusal })
                    .SelectMany(refusal => refusal?.Errors ?? [])
                    .Take(MostErrors)
            ) is
            { } invalid
        )
            return invalid;
        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } gone)
            return gone;

        var keys = read.ConvertAll(one =>
            Place.FeatureKeyOf(caller.SignedIn.Id, JsonElement.Parse(one.Id.Value!).ToString())
        );
        var taken = (
            await session.ColumnAsync<string>(
                $"select feature_key from places.mt_doc_place where feature_key = any({keys.ToArray()})",
                cancellation
            )
        ).ToHashSet();
        var repeats = read.Where((_, index) => !taken.Add(keys[index]))
            .Select(one =>
                one.Json["id"]
                    .Fault(T("Вече имате Feature с това id.", "You have a Feature with this id already."))
                    .Error
            );
        if (Refusal.Of(repeats.Take(MostErrors)) is { } conflict)
            return conflict with { Status = StatusCodes.Status409Conflict };

        List<Place> places =
        [
            .. (await newPlaces.MakeAsync(read.ConvertAll(one => one.Details.Value!), cancellation)).Zip(
                read,
                (place, one) => place with { FeatureId = one.Id.Value }
            ),
        ];
        foreach (var batch in places.Chunk(PlaceWriter.BatchSize))
            await writer.SaveAsync(batch);
        return await session.CommitAsync<List<Place>>(places, cancellation);
    }

    /// <summary>The place's id for one of the caller's own ids. Any other is taken as a place's id.</summary>
    public async Task<string?> PlaceIdAsync(string? id, CancellationToken cancellation) =>
        caller.Member is { } member
        && id is not null
        && !id.Contains('\0')
        && await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where feature_key = {Place.FeatureKeyOf(member.Id, id)}",
            cancellation
        )
            is [var own, ..]
            ? $"{own}"
            : id;

    public async Task<Result<Place>> ReplaceAsync(string? id, FeatureInput feature, CancellationToken cancellation) =>
        await (await changes.LockEditableAsync(await PlaceIdAsync(id, cancellation), cancellation)).ThenAsync(
            async place =>
            {
                if (
                    !feature.Json["id"].IsAbsent
                    && feature.ReadId() is var given
                    && (given.IsRefused || !IsIdOf(place, given.Value))
                )
                    return given.Refusal
                        ?? Refusal.Invalid(
                            "id",
                            T(
                                "Различава се от това в адреса, а не може да се променя.",
                                "Differs from the one in the address, and cannot be changed."
                            )
                        );
                return await feature
                    .ApplyTo(place.Details, region)
                    .ThenAsync<Place>(async details =>
                        feature.ReadVersion() is { } version && version != place.Version
                            ? PlaceRefusals.Outdated(place)
                            : await changes.CommitAsync(
                                place,
                                place with
                                {
                                    Details = details,
                                },
                                ChangeKind.Edited,
                                cancellation
                            )
                    );
            }
        );

    private static bool IsIdOf(Place place, string id) =>
        new[] { place.FeatureId, $"{place.Id}" }.Any(own => own?.Trim('"') == id.Trim('"'));
}
