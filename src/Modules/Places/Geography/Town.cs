using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Geography;

/// <summary>A town that a visitor can pick as a starting point. Capitals of provinces also label the outline map.</summary>
internal sealed record Town(string Name, double Latitude, double Longitude, bool IsCapital)
{
    public static readonly IReadOnlyList<Town> All = EmbeddedFile.ReadJson<List<Town>>(
        typeof(PlacesModule),
        "towns.json",
        Json.Options
    );

    public Position Position => new(Latitude, Longitude);

    public Phrase Label => field ??= new(Name, Transliteration.ToLatin(Name));

    public static Town? At(Position? position) => All.FirstOrDefault(town => town.Position == position);
}
