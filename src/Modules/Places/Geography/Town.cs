using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Geography;

/// <summary>A town that a visitor can pick as a starting point.</summary>
/// <param name="IsCapital">The capitals of provinces also label the outline map.</param>
internal sealed record Town(string Name, double Latitude, double Longitude, bool IsCapital)
{
    public static readonly IReadOnlyList<Town> All = EmbeddedFile.ReadJson<List<Town>>(
        typeof(Town),
        "towns.json",
        Json.Options
    );

    public Position Position => new(Latitude, Longitude);

    public Phrase Label => field ??= new Phrase(Name, Transliteration.ToLatin(Name));

    /// <summary>Finds the town at exactly this position, to name a starting point that was picked.</summary>
    public static Town? At(Position? position) => All.FirstOrDefault(town => town.Position == position);
}
