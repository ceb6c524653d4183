using System.Text.RegularExpressions;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Text;

/// <summary>
/// Finds obscene words in Bulgarian, in either script, and in English. It matches whole words only, and leaves out any
/// that also has an innocent meaning, such as педал, мангал, tit or XX.
/// </summary>
public static partial class Profanity
{
    private const string Bulgarian =
        "кур(а|ът|ове|овете|ец|еца)?|курв(а|ата|и|ите|о|ар|ари|енск[аио])|путк(а|ата|и|ите|о)|пичк(а|ата|и|ите|о)|пизд(а|ата|и|о)"
        + "|ху(й|я|ят|йове|йовете)|гъз(а|ът|ове|овете)?|лайн(о|ото|а|ата|ар|ари|ян|ян[аои])|говн(о|ото|а|ата)"
        + "|(на|пре|за|из|по|от|раз)?еб(а|ах|аха|аш|ал|ал[аио]|ан|ан[аеио]|ат|ати|аси|е|еш|ем|и|ете|ав(ам|аш|а|ат|ай|ка))"
        + "|шибан(а|ата|о|ото|и|ия|ият|ите|як|яци)?|педерас(и|т|та|ти|тите)?|копел(е|ето|ета|етата|дак)|минет(и|чия)?|чеки(я|и|джия)";

    private const string English =
        "(mother)?fuck(s|ed|er|ers|in|ing|face|head)?|(bull|horse|dip)?shit(s|ty|ted|ting|hole|head)?|cunts?|(ass|arse)holes?"
        + "|bitch(es|y)?|dickheads?|cocksuckers?|wank(er|ers|ing)?|twats?|sluts?|whores?|niggers?|niggas?|faggots?|blowjobs?";

    private static readonly Regex Obscene = new(
        $"^({Bulgarian}|{InLatin(Bulgarian)}|{English})$",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant | RegexOptions.Compiled
    );

    /// <summary>Names the first such word as it was written.</summary>
    public static FieldError? Check(string field, string? text)
    {
        foreach (var found in Word().EnumerateMatches(text))
        {
            var word = text.AsSpan(found.Index, found.Length);
            if (Obscene.IsMatch(word.ContainsAnyExceptInRange('а', 'я') ? Plain(word.ToString()) : word))
                return new(field, T($"Моля, без думата „{word}“.", $"Please leave out the word “{word}”."));
        }

        return null;
    }

    private static string Plain(string word) =>
        LookAlikes.Unmix(
            string.Concat(
                UserText
                    .Normalize(word, System.Text.NormalizationForm.FormKC)
                    .ToLowerInvariant()
                    .Where(char.IsLetterOrDigit)
            )
        );

    // Letters stand in character classes too, so those that have several spellings are kept out of them above.
    private static string InLatin(string pattern) =>
        string.Concat(
            pattern
                .Replace("ът", "(at|ut|yt)", StringComparison.Ordinal)
                .Select(letter =>
                    letter switch
                    {
                        'ч' => "(ch|4)",
                        'ш' => "(sh|6)",
                        'й' => "[iyj]",
                        'я' => "(ya|ia|ja|q)",
                        'ц' => "(ts|c)",
                        // Not "a", or gaz would be refused.
                        'ъ' => "[uy]",
                        _ => Transliteration.Letter(letter) ?? letter.ToString(),
                    }
                )
        );

    // With accents and invisible characters, which would otherwise split a word.
    [GeneratedRegex(@"[\p{L}\p{Nd}\p{Mn}\p{Cf}]+")]
    private static partial Regex Word();
}
