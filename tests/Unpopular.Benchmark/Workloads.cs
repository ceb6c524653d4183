using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Benchmark;

/// <summary>Each method gives a new path every time, so that no cache answers for it.</summary>
internal sealed class Workloads(int places, int seed)
{
    private const string List = "/api/v1/places";

    // A hundredth of a degree is about a kilometre.
    private const double NarrowestBox = 0.01;
    private const int WindowWidth = 1280;

    // A window of 1280 by 800 pixels reaches this far south and north of its centre, as shares of its width.
    private const double SouthwardShare = 0.2;
    private const double NorthwardShare = 0.25;
    private const double EdgeOfTheMap = 85;

    private static readonly string[] Sorts = ["most-liked", "newest", "hidden-gems", "least-liked"];

    private readonly Generator _generator = new(seed);

    private Random Random => _generator.Random;

    public string ApiPlace() => $"{List}/{Random.Next(places) + 1}";

    public string ApiList()
    {
        List<string> parameters =
        [
            $"sort={_generator.AnyOf(Sorts)}",
            .. Filters<Category>("category"),
            .. Filters<Price>("price"),
            .. Filters<Access>("access"),
            .. Filters<Danger>("danger"),
        ];
        if (_generator.OneIn(2))
            parameters.Add($"province={_generator.AnyOf(Province.All).Slug}");

        return $"{List}?{string.Join('&', parameters)}";
    }

    public string CommonWord() => Search(_generator.CommonWord());

    public string RareWord() => Search(_generator.RareWord());

    /// <summary>Searches for a rare word in which two neighbouring inner letters have changed places.</summary>
    public string Typo()
    {
        var letters = _generator.RareWord().ToCharArray();
        var first = Random.Next(1, letters.Length - 2);
        Array.Reverse(letters, first, length: 2);
        return Search(new string(letters));
    }

    public string Latin() => Search(Transliteration.ToLatin($"{_generator.CommonWord()} {_generator.Text(words: 1)}"));

    public string KindNearTown() =>
        Search($"{_generator.AnyOf(Kinds.All).Many.English} near {_generator.Spot().Town.Label.English}");

    public string KindInArea() =>
        Search($"{_generator.SkewedOf(Vocabulary.Kinds)} в {_generator.AnyOf(Landscape.All).Name.Bulgarian}");

    public string WhatToSee() => Search($"какво да видя в {_generator.Spot().Town.Name}");

    public string Completions()
    {
        var word = _generator.CommonWord();
        return $"/api/v1/completions?q={Uri.EscapeDataString(word[..Random.Next(1, word.Length)])}";
    }

    public string Nearest() => $"{List}?near={_generator.Spot().Position}";

    /// <summary>The box is from 1 to 100 km across, and as often under 10 km as over.</summary>
    public string Box()
    {
        var width = NarrowestBox * Math.Pow(100, Random.NextDouble());
        return $"{List}?bbox={AnyBounds(width)}";
    }

    /// <summary>Asks for the markers in a desktop's window, at any zoom.</summary>
    public string Clusters()
    {
        var zoom = Random.Next(3, 19);
        var width = WindowWidth * Mercator.DegreesPerPixel(zoom);
        return $"/api/v1/map/markers?zoom={zoom}&view={AnyBounds(width)}";
    }

    private static string Search(string text) => $"{List}?q={Uri.EscapeDataString(text)}";

    /// <summary>The width is in degrees of longitude.</summary>
    private Bounds AnyBounds(double width)
    {
        var centre = _generator.Spot().Position;
        var west = centre.Longitude - (width / 2);
        var east = centre.Longitude + (width / 2);
        var south = centre.Latitude - (width * SouthwardShare);
        var north = centre.Latitude + (width * NorthwardShare);
        return new Bounds(west, south, east, Math.Min(north, EdgeOfTheMap));
    }

    /// <summary>Gives no value half of the time, and else one or two.</summary>
    private IEnumerable<string> Filters<TEnum>(string name)
        where TEnum : struct, Enum
    {
        var count = _generator.AnyOf([0, 0, 1, 2]);
        return Random.GetItems(WireName.All<TEnum>(), count).Select(value => $"{name}={value}");
    }
}
