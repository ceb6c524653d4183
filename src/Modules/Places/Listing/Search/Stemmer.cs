using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>
/// Strips Bulgarian articles, plurals and gender from a folded word. A stem need not be a word: it only has to be
/// the same for every form, so endings come off until none is left, and карта, карти and картите all end as "kar".
/// </summary>
internal static partial class Stemmer
{
    private const int ShortestStem = 3;

    private static readonly string[] Endings = ["isht", "ov", "ev", "a", "e", "i", "o", "t"];

    // No rule joins връх and върхове, камък and камъни, or око and очи.
    private static readonly Dictionary<string, string> Irregular = new()
    {
        ["vrah"] = "varh",
        ["kamn"] = "kamk",
        ["och"] = "oko",
    };

    public static string Stem(string folded)
    {
        var stem = ChangingYa().Replace(folded, "e");
        stem = WithoutEndings(stem);
        stem = WithHardK(stem);
        stem = FleetingVowel().Replace(stem, "");
        return WithoutLastDifferences(Irregular.GetValueOrDefault(stem, stem));
    }

    /// <summary>
    /// Joins the forms that still differ in their last letters. These steps part no forms that were joined.
    /// </summary>
    private static string WithoutLastDifferences(string stem)
    {
        var joined = DroppedLetters().Replace(stem, "");
        joined = VowelAfterVowel().Replace(joined, "i");
        joined = FleetingVowel().Replace(joined, "");
        return EndsWith(joined, "loz") && joined.Length > ShortestStem ? $"{joined[..^1]}g" : joined;
    }

    private static string WithoutEndings(string word)
    {
        var stem = word;
        while (Endings.FirstOrDefault(ending => CanDrop(stem, ending)) is { } ending)
            stem = stem[..^ending.Length];
        return stem;
    }

    private static bool CanDrop(string stem, string ending)
    {
        if (stem.Length - ending.Length < ShortestStem || !EndsWith(stem, ending))
            return false;

        // In мост and къща the "t" is no article.
        var isPartOfTheWord = ending == "t" && (EndsWith(stem, "st") || EndsWith(stem, "sht"));
        return !isPartOfTheWord;
    }

    // A plural turns к into ц, as in паметник and паметници.
    private static string WithHardK(string stem)
    {
        const string SoftK = "ts";
        var rootLength = stem.Length - SoftK.Length;
        return rootLength >= ShortestStem && EndsWith(stem, SoftK) ? $"{stem[..rootLength]}k" : stem;
    }

    private static bool EndsWith(string word, string ending) => word.EndsWith(ending, StringComparison.Ordinal);

    // In a word's first two syllables я may turn into е, as in място and места, or бял and бели.
    [GeneratedRegex("(?<=^[^aeiou]*(?:[aeiou][^aeiou]+)?)(?<=[^aeiou])ia(?=[^aeiout])")]
    private static partial Regex ChangingYa();

    [GeneratedRegex(
        """
            (?<=...)(?<=(.))\1$                    # the second н of военен, which военни has lost in folding
            | (?<=[aeiou].*[lr])iu$                # the vocative, as in учителю
            | (?<=[aeiou][^aeiou]+i?[ae][nr])in$        # the singular of селянин and еничарин
            | (?<=[aeiou][^aeiou]+)ei(?=[nk]$)     # the ей of музейна and корейци
            | (?<=..i)e(?=[nk]$)                   # the е of партиен
            | (?<=[aeiou][^aeiou]*z)a(?=m$)        # the ъ of механизъм
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DroppedLetters();

    // After a vowel, е turns into й, as in достоен and достойна.
    [GeneratedRegex("(?<=.[aou])e(?=[nk]$)")]
    private static partial Regex VowelAfterVowel();

    // The last vowel drops out of some forms, as in природен and природна, or театър and театри.
    [GeneratedRegex("(?<=[aeiou][^aeiou]+)[ae](?=[klnr]$)")]
    private static partial Regex FleetingVowel();
}
