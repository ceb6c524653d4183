using System.Text;
using System.Text.RegularExpressions;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Text;

/// <summary>
/// Finds obscene words in Bulgarian, in either script, and in English. It matches whole words only, and leaves out any
/// that also has an innocent meaning, such as педал, мангал, tit or XX.
/// </summary>
public static partial class Profanity
{
    // A letter with several Latin spellings (see LatinSpellingsOf) must not stand inside [...] here.
    private static readonly string[] BulgarianWords =
    [
        "кур(а|ът|ове|овете|ец|еца)?",
        "курв(а|ата|и|ите|о|ар|ари|енск[аио])",
        "путк(а|ата|и|ите|о)",
        "пичк(а|ата|и|ите|о)",
        "пизд(а|ата|и|о)",
        "ху(й|я|ят|йове|йовете)",
        "гъз(а|ът|ове|овете)?",
        "лайн(о|ото|а|ата|ар|ари|ян|ян[аои])",
        "говн(о|ото|а|ата)",
        "(на|пре|за|из|по|от|раз)?еб(а|ах|аха|аш|ал|ал[аио]|ан|ан[аеио]|ат|ати|аси|е|еш|ем|и|ете|ав(ам|аш|а|ат|ай|ка))",
        "шибан(а|ата|о|ото|и|ия|ият|ите|як|яци)?",
        "педерас(и|т|та|ти|тите)?",
        "копел(е|ето|ета|етата|дак)",
        "минет(и|чия)?",
        "чеки(я|и|джия)",
    ];

    private static readonly string[] EnglishWords =
    [
        "(mother)?fuck(s|ed|er|ers|in|ing|face|head)?",
        "(bull|horse|dip)?shit(s|ty|ted|ting|hole|head)?",
        "cunts?",
        "(ass|arse)holes?",
        "bitch(es|y)?",
        "dickheads?",
        "cocksuckers?",
        "wank(er|ers|ing)?",
        "twats?",
        "sluts?",
        "whores?",
        "niggers?",
        "niggas?",
        "faggots?",
        "blowjobs?",
    ];

    private static readonly Regex Obscene = MatchAnyOf([
        .. BulgarianWords,
        .. BulgarianWords.Select(InLatin),
        .. EnglishWords,
    ]);

    /// <summary>Names the first such word as it was written.</summary>
    public static FieldError? Check(string field, string? text)
    {
        foreach (var found in Word().EnumerateMatches(text))
        {
            var word = text.AsSpan(found.Index, found.Length);
            if (IsObscene(word))
                return new FieldError(field, T($"Моля, без думата „{word}“.", $"Please leave out the word “{word}”."));
        }

        return null;
    }

    private static bool IsObscene(ReadOnlySpan<char> word)
    {
        // Most words are in small Cyrillic letters alone, and those are matched without making a string of them.
        var isPlain = !word.ContainsAnyExceptInRange('а', 'я');
        return Obscene.IsMatch(isPlain ? word : Undisguise(word.ToString()));
    }

    private static string Undisguise(string word)
    {
        var lowerCase = UserText.Normalize(word, NormalizationForm.FormKC).ToLowerInvariant();
        var letters = string.Concat(lowerCase.Where(char.IsLetterOrDigit));
        return LookAlikes.Unmix(letters);
    }

    private static Regex MatchAnyOf(string[] words) =>
        new(
            $"^({string.Join('|', words)})$",
            RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant | RegexOptions.Compiled
        );

    private static string InLatin(string pattern)
    {
        var withArticleSpelt = pattern.Replace("ът", "(at|ut|yt)", StringComparison.Ordinal);
        return string.Concat(withArticleSpelt.Select(LatinSpellingsOf));
    }

    private static string LatinSpellingsOf(char letter) =>
        letter switch
        {
            'ч' => "(ch|4)",
            'ш' => "(sh|6)",
            'й' => "[iyj]",
            'я' => "(ya|ia|ja|q)",
            'ц' => "(ts|c)",
            // The usual "a" is left out, or the innocent "gaz" would be refused.
            'ъ' => "[uy]",
            _ => Transliteration.Letter(letter) ?? letter.ToString(),
        };

    // Accents and invisible characters count as part of a word, or they could be used to split one.
    [GeneratedRegex(@"[\p{L}\p{Nd}\p{Mn}\p{Cf}]+")]
    private static partial Regex Word();
}
