namespace Unpopular.Places.Search;

/// <summary>
/// Lists what a folded word could have been before one slip. Looking a few hundred of these up by key costs the same
/// for any number of places, which comparing the word with all others would not.
/// </summary>
internal static class Typos
{
    // One Cyrillic letter each. Some take several Latin ones, so a slip can be longer than one character.
    private static readonly string[] Sounds = "a b v g d e zh z i k l m n o p r s t u f h ts ch sh sht iu ia".Split(
        ' '
    );

    public static IEnumerable<string> CorrectedStems(string folded) =>
        Corrections(folded).Select(word => Stemmer.Stem(Spelling.Fold(word)));

    private static IEnumerable<string> Corrections(string folded)
    {
        // Many people write every ъ as "u".
        yield return folded.Replace('u', 'a');

        for (var start = 0; start <= folded.Length; start++)
        {
            var (head, tail) = (folded[..start], folded[start..]);
            foreach (var added in Sounds)
                yield return head + added + tail;

            foreach (var first in Beginnings(tail))
            {
                var rest = tail[first.Length..];
                yield return head + rest;
                foreach (var replacement in Sounds)
                    yield return head + replacement + rest;
                foreach (var second in Beginnings(rest))
                    yield return head + second + first + rest[second.Length..];
            }
        }
    }

    private static IEnumerable<string> Beginnings(string text) =>
        text.Length == 0
            ? []
            : Sounds
                .Where(sound => sound.Length > 1 && text.StartsWith(sound, StringComparison.Ordinal))
                .Append(text[..1]);
}
