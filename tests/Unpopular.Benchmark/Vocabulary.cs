namespace Unpopular.Benchmark;

/// <summary>The words of the generated texts, the most frequent first.</summary>
internal static class Vocabulary
{
    public const int Size = 200_000;

    private const string RealWords =
        "и на в се от с е до за по има път място село стар река гледка вода пътека планина красив близо малък над лято";

    private const string KindsOfPlaces =
        "водопад крепост пещера манастир мост къща чешма връх езеро параклис скала поляна кула мелница плаж извор гора "
        + "светилище";

    /// <summary>The words with which titles begin.</summary>
    public static readonly string[] Kinds = KindsOfPlaces.Split(' ');

    /// <summary>A few real words, and then made-up ones that sound Bulgarian.</summary>
    public static readonly string[] Words = MakeWords();

    private static string[] MakeWords()
    {
        var random = new Random(0);
        var words = RealWords.Split(' ').ToList();
        var known = words.ToHashSet();
        while (words.Count < Size)
        {
            var syllables = Enumerable.Range(0, random.Next(3, 5)).Select(_ => Syllable(random));
            var word = string.Concat(syllables);
            if (known.Add(word))
                words.Add(word);
        }

        return [.. words];
    }

    private static string Syllable(Random random)
    {
        var consonant = OneOf("бвгдзклмнпрстчш", random);
        var vowel = OneOf("аеиоуъ", random);
        var isClosed = random.Next(4) == 0;
        return isClosed ? $"{consonant}{vowel}{OneOf("нрсл", random)}" : $"{consonant}{vowel}";
    }

    private static char OneOf(string letters, Random random) => letters[random.Next(letters.Length)];
}
