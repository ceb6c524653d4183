using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;

namespace Unpopular.Benchmark;

/// <summary>Made-up places, the same for the same seed: clustered around towns, in words whose frequencies follow Zipf's law.</summary>
internal sealed class Generator(int seed)
{
    private const int Vocabulary = 200_000;

    private static readonly string[] Kinds =
        "водопад крепост пещера манастир мост къща чешма връх езеро параклис скала поляна кула мелница плаж извор гора светилище".Split(
            ' '
        );

    private static readonly string[] Words = MakeWords();

    private readonly Random _random = new(seed);

    public Random Random => _random;

    /// <summary>From 0, and each rank about as likely as its inverse.</summary>
    public int Skewed(int count) => (int)Math.Pow(count + 1, _random.NextDouble()) - 1;

    public string CommonWord() => _random.Next(2) == 0 ? Kinds[Skewed(Kinds.Length)] : Words[_random.Next(10, 100)];

    public string RareWord() => Words[_random.Next(20_000, Vocabulary)];

    public string Text(int words) =>
        string.Join(' ', Enumerable.Range(0, words).Select(_ => Words[Skewed(Vocabulary)]));

    public (Town Town, Position Position) Spot()
    {
        while (true)
        {
            // A third in a town, and the rest in the country around it.
            var (town, spread) = (
                _random.Next(4) == 0 ? Town.All[Skewed(Town.All.Count)] : Town.All[_random.Next(Town.All.Count)],
                _random.Next(3) == 0 ? 0.02 : 0.15
            );
            var position = new Position(
                Math.Round(town.Latitude + (Normal() * spread), 6),
                Math.Round(town.Longitude + (Normal() * spread * 1.35), 6)
            );
            if (Province.All.Any(province => province.Area.Contains(position)))
                return (town, position);
        }
    }

    public PlaceDetails Place()
    {
        var (town, position) = Spot();
        return new(
            $"{Kinds[Skewed(Kinds.Length)]} {Words[100 + Skewed(Vocabulary - 100)]} {Words[_random.Next(Vocabulary)]}",
            position
        )
        {
            Description = Text(10 + Skewed(200)),
            City = town.Name,
            Category = (Category)Skewed(6),
            Price = Label<Price>(),
            Access = Label<Access>(),
            Danger = Label<Danger>(),
        };
    }

    private static string[] MakeWords()
    {
        var (random, words) = (
            new Random(0),
            "и на в се от с е до за по има път място село стар река гледка вода пътека планина красив близо малък над лято"
                .Split(' ')
                .ToList()
        );
        for (var known = words.ToHashSet(); words.Count < Vocabulary; )
        {
            var word = string.Concat(
                Enumerable
                    .Range(0, random.Next(3, 5))
                    .Select(_ =>
                        $"{"бвгдзклмнпрстчш"[random.Next(15)]}{"аеиоуъ"[random.Next(6)]}{(random.Next(4) == 0 ? "нрсл"[random.Next(4)] : "")}"
                    )
            );
            if (known.Add(word))
                words.Add(word);
        }

        return [.. words];
    }

    private TEnum? Label<TEnum>()
        where TEnum : struct, Enum => _random.Next(4) == 0 ? null : Enum.GetValues<TEnum>()[Skewed(4)];

    private double Normal() =>
        Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble());
}
