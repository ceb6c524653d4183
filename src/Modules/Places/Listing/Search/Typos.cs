namespace Unpopular.Places.Listing;

/// <summary>
/// Lists what a folded word could have been before one slip. Looking a few hundred of these up by key costs the same
/// for any number of places, which comparing the word with all others would not.
/// </summary>
internal static class Typos
{
    /// <summary>A longer word has too many corrections to look up.</summary>
    public const int LongestWord = 24;

    // Each is one Cyrillic letter. Some take several Latin ones, so a slip can be longer than one character.
    private const string Alphabet = "a b v g d e zh z i k l m n o p r s t u f h ts ch sh sht iu ia";

    private static readonly string[] Sounds = Alphabet.Split(' ');

    public static IEnumerable<string> CorrectedStems(string folded) => Corrected(folded).Select(Stemmer.Stem);

    public static IEnumerable<string> Corrected(string folded) => Corrections(folded).Select(Spelling.Fold);

    private static IEnumerable<string> Corrections(string folded)
    {
        // Many people write every ъ as "u".
        yield return folded.Replace('u', 'a');

        for (var start = 0; start <= folded.Length; start++)
        {
            foreach (var ending in WithFirstSoundCorrected(folded[start..]))
                yield return folded[..start] + ending;
        }
    }

    /// <summary>Adds a sound before the text, and drops, replaces or swaps its first.</summary>
    private static IEnumerable<string> WithFirstSoundCorrected(string text)
    {
        foreach (var added in Sounds)
            yield return added + text;

        foreach (var first in FirstSounds(text))
        {
            var rest = text[first.Length..];
            yield return rest;
            foreach (var replacement in Sounds)
                yield return replacement + rest;
            foreach (var second in FirstSounds(rest))
                yield return second + first + rest[second.Length..];
        }
    }

    // "sht" may be щ, or begin with ш or with с.
    private static IEnumerable<string> FirstSounds(string text)
    {
        if (text.Length == 0)
            return [];

        var longSounds = Sounds.Where(sound => sound.Length > 1 && text.StartsWith(sound, StringComparison.Ordinal));
        return longSounds.Append(text[..1]);
    }
}
