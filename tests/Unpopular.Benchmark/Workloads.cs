using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Benchmark;

/// <summary>Each gives a new path every time, so that no cache answers for it.</summary>
internal sealed class Workloads(int places, int seed)
{
    private const string List = "/api/v1/places";

    private static readonly string[] Sorts = ["most-liked", "newest", "hidden-gems", "least-liked"];

    private readonly Generator _generator = new(seed);

    private Random Random => _generator.Random;

    public string ApiPlace() => $"{List}/{Random.Next(places) + 1}";

    public string ApiList() =>
        $"{List}?sort={Sorts[Random.Next(Sorts.Length)]}{Some<Category>("category")}{Some<Price>("price")}{Some<Access>("access")}{Some<Danger>("danger")}"
        + (Random.Next(2) == 0 ? $"&province={Province.All[Random.Next(Province.All.Count)].Slug}" : "");

    public string CommonWord() => Search(_generator.CommonWord());

    public string RareWord() => Search(_generator.RareWord());

    public string Typo() =>
        Search(
            _generator.RareWord() is var word && Random.Next(1, word.Length - 2) is var at
                ? $"{word[..at]}{word[at + 1]}{word[at]}{word[(at + 2)..]}"
                : ""
        );

    public string Latin() => Search(Transliteration.ToLatin($"{_generator.CommonWord()} {_generator.Text(1)}"));

    public string Nearest() => $"{List}?near={_generator.Spot().Position}";

    /// <summary>From 1 to 100 km across.</summary>
    public string Box() => $"{List}?bbox={Around(0.01 * Math.Pow(100, Random.NextDouble()))}";

    /// <summary>A window of 1280 by 800 pixels, at any zoom.</summary>
    public string Clusters() =>
        Random.Next(3, 19) is var zoom
            ? $"/api/v1/map/markers?zoom={zoom}&view={Around(1280 * Mercator.DegreesPerPixel(zoom))}"
            : "";

    private static string Search(string text) => $"{List}?q={Uri.EscapeDataString(text)}";

    private Bounds Around(double width) =>
        _generator.Spot().Position is var (latitude, longitude)
            ? new(
                longitude - (width / 2),
                latitude - (width * 0.2),
                longitude + (width / 2),
                Math.Min(85, latitude + (width * 0.25))
            )
            : default;

    private string Some<TEnum>(string name)
        where TEnum : struct, Enum =>
        string.Concat(
            Random.GetItems(WireName.All<TEnum>(), Math.Max(0, Random.Next(-1, 3))).Select(value => $"&{name}={value}")
        );
}
