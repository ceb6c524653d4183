using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Geography;

/// <summary>A town or a village.</summary>
/// <param name="Province">The slug of its province.</param>
/// <param name="Population">It is 0 when it is not known. Of two namesakes, the larger is meant.</param>
/// <param name="IsOnMap">The outline map names it, and a capital sooner than the others.</param>
internal sealed record Town(
    string Name,
    string Province,
    double Latitude,
    double Longitude,
    int Population,
    bool IsCapital,
    bool IsOnMap
)
{
    /// <summary>These come with the site, the largest first.</summary>
    public static readonly IReadOnlyList<Town> All = EmbeddedFile.ReadJson<List<Town>>(
        typeof(Town),
        "towns.json",
        Json.Options
    );

    public Position Position => new(Latitude, Longitude);

    public Phrase Label => field ??= new Phrase(Name, Transliteration.ToLatin(Name));
}
