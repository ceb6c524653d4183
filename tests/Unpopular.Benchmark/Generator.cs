using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;
using static Unpopular.Benchmark.Vocabulary;

namespace Unpopular.Benchmark;

/// <summary>
/// Makes up places, the same ones for the same seed. They cluster around towns, and the frequencies of their words
/// follow Zipf's law.
/// </summary>
internal sealed class Generator(int seed)
{
    // These are ranks in the vocabulary. The words before the common ones are such as "и" and "на".
    private const int FirstCommonWord = 10;
    private const int FirstUncommonWord = 100;
    private const int FirstRareWord = 20_000;

    // These are standard deviations, in degrees of latitude.
    private const double SpreadInTown = 0.02;
    private const double SpreadInCountry = 0.15;

    // In Bulgaria it takes this many degrees of longitude to cover the distance of one degree of latitude.
    private const double LongitudePerLatitude = 1.35;

    private const int FewestDescriptionWords = 10;
    private const int MostExtraDescriptionWords = 200;
    private const int Categories = 6;
    private const int ChoicesPerLabel = 4;

    public Random Random { get; } = new(seed);

    /// <summary>Gives a rank below the count. A rank that is twice as high is about half as likely.</summary>
    public int Skewed(int count) => (int)Math.Pow(count + 1, Random.NextDouble()) - 1;

    public bool OneIn(int count) => Random.Next(count) == 0;

    public T AnyOf<T>(IReadOnlyList<T> choices) => choices[Random.Next(choices.Count)];

    /// <summary>The earlier a choice stands, the likelier it is.</summary>
    public T SkewedOf<T>(IReadOnlyList<T> choices) => choices[Skewed(choices.Count)];

    public string CommonWord() =>
        OneIn(2) ? SkewedOf(Vocabulary.Kinds) : Words[Random.Next(FirstCommonWord, FirstUncommonWord)];

    public string RareWord() => Words[Random.Next(FirstRareWord, Words.Length)];

    public string Text(int words) => string.Join(' ', Enumerable.Range(0, words).Select(_ => SkewedOf(Words)));

    public (Town Town, Position Position) Spot()
    {
        while (true)
        {
            var town = OneIn(4) ? SkewedOf(Town.All) : AnyOf(Town.All);
            var spread = OneIn(3) ? SpreadInTown : SpreadInCountry;
            var position = Near(town, spread);

            if (Province.All.Any(province => province.Area.Contains(position)))
                return (town, position);
        }
    }

    public PlaceDetails Place()
    {
        var (town, position) = Spot();
        return new PlaceDetails(Title(), position)
        {
            Description = Text(FewestDescriptionWords + Skewed(MostExtraDescriptionWords)),
            City = town.Name,
            Category = (Category)Skewed(Categories),
            Price = Label<Price>(),
            Access = Label<Access>(),
            Danger = Label<Danger>(),
        };
    }

    private string Title()
    {
        var kind = SkewedOf(Vocabulary.Kinds);
        var uncommonWord = Words[FirstUncommonWord + Skewed(Words.Length - FirstUncommonWord)];
        return $"{kind} {uncommonWord} {AnyOf(Words)}";
    }

    private Position Near(Town town, double spread)
    {
        var latitude = town.Latitude + (Normal() * spread);
        var longitude = town.Longitude + (Normal() * spread * LongitudePerLatitude);
        return new Position(Math.Round(latitude, 6), Math.Round(longitude, 6));
    }

    private TEnum? Label<TEnum>()
        where TEnum : struct, Enum
    {
        if (OneIn(4))
            return null;

        return Enum.GetValues<TEnum>()[Skewed(ChoicesPerLabel)];
    }

    /// <summary>Draws from the standard normal distribution, by the Box–Muller transform.</summary>
    private double Normal()
    {
        var radius = Math.Sqrt(-2 * Math.Log(1 - Random.NextDouble()));
        var angle = Math.Tau * Random.NextDouble();
        return radius * Math.Cos(angle);
    }
}
