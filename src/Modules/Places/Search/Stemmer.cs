using System.Text.RegularExpressions;

namespace Unpopular.Places.Search;

/// <summary>
/// Strips Bulgarian articles, plurals and gender from a folded word. A stem need not be a word: it only has to be
/// the same for every form, so endings come off until none is left, and карта, карти and картите all end as "kar".
/// </summary>
internal static partial class Stemmer
{
    private const int ShortestStem = 3;

    private static readonly string[] Endings = ["isht", "ov", "ev", "a", "e", "i", "o", "t"];

    // Forms that no rule joins: връх and върхове, камък and камъни, око and очи.
    private static readonly Dictionary<string, string> Irregular = new()
    {
        ["vrah"] = "varh",
        ["kamn"] = "kamk",
        ["och"] = "oko",
    };

    public static string Stem(string folded)
    {
        // място but места, бял but бели.
        var stem = Yat().Replace(folded, "e");
        while (Endings.FirstOrDefault(ending => CanDrop(stem, ending)) is { } ending)
            stem = stem[..^ending.Length];

        // паметник but паметници.
        if (stem.Length > 4 && stem.EndsWith("ts", StringComparison.Ordinal))
            stem = $"{stem[..^2]}k";
        // природен but природна, театър but театри.
        stem = FleetingVowel().Replace(stem, "");
        return Irregular.GetValueOrDefault(stem, stem);
    }

    private static bool CanDrop(string stem, string ending) =>
        stem.Length - ending.Length >= ShortestStem
        && stem.EndsWith(ending, StringComparison.Ordinal)
        // In мост and къща the "t" is no article.
        && !(
            ending == "t"
            && (stem.EndsWith("st", StringComparison.Ordinal) || stem.EndsWith("sht", StringComparison.Ordinal))
        );

    [GeneratedRegex("(?<=^[^aeiou]*(?:[aeiou][^aeiou]+)?)(?<=[^aeiou])ia(?=[^aeiout])")]
    private static partial Regex Yat();

    [GeneratedRegex("(?<=[aeiou][^aeiou]+)[ae](?=[klnr]$)")]
    private static partial Regex FleetingVowel();
}
