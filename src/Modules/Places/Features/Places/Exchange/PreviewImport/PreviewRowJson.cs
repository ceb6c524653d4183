namespace Unpopular.Places.Exchange.PreviewImport;

/// <param name="Shape">Its trail or area in words.</param>
/// <param name="Properties">A Feature's own, which would be published with it.</param>
/// <param name="Published">The place that has this very title and position.</param>
/// <param name="Duplicates">Other near places with a similar name.</param>
/// <param name="IsFragile">Also true on the spot of one of your fragile places, which it would give away.</param>
internal sealed record PreviewRowJson(
    int Number,
    string Title,
    string Description,
    string? City,
    double Latitude,
    double Longitude,
    Category Category,
    string? Shape,
    string? Properties,
    LinkedPlaceJson? Published,
    IReadOnlyList<LinkedPlaceJson> Duplicates,
    bool IsFragile
);
