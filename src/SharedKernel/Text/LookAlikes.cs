namespace Unpopular.SharedKernel.Text;

/// <summary>Letters that look the same in Latin and Cyrillic, in either case, and are easily confused.</summary>
public static class LookAlikes
{
    // Each letter looks like the one at the same position in the other string.
    private const string Latin = "abcehkmoptxy";
    private const string Cyrillic = "авсенкмортху";

    private const char FirstCyrillic = '\u0400';
    private const char LastCyrillic = '\u04FF';

    /// <summary>Moves a lower-case word of mixed scripts into the script of its unmistakable letters.</summary>
    public static string Unmix(string word)
    {
        if (!MixesScripts(word))
            return word;

        return IsMeantAsLatin(word) ? ToLatin(word) : ToCyrillic(word);
    }

    /// <summary>Is true for a lower-case word like "bapha", which in capitals reads as "ВАРНА".</summary>
    public static bool PassesForCyrillic(string word) => word.All(Latin.Contains);

    public static string ToCyrillic(string word) => string.Concat(word.Select(letter => Swap(letter, Latin, Cyrillic)));

    public static string ToLatin(string word) => string.Concat(word.Select(letter => Swap(letter, Cyrillic, Latin)));

    private static bool MixesScripts(ReadOnlySpan<char> word) =>
        word.ContainsAnyInRange(FirstCyrillic, LastCyrillic) && word.ContainsAnyInRange('A', 'z');

    private static bool IsMeantAsLatin(string word)
    {
        var surelyLatin = word.Count(letter => char.IsAsciiLetter(letter) && !Latin.Contains(letter));
        var surelyCyrillic = word.Count(letter => IsCyrillic(letter) && !Cyrillic.Contains(letter));
        if (surelyLatin != surelyCyrillic)
            return surelyLatin > surelyCyrillic;

        return word.Count(char.IsAsciiLetter) > word.Count(IsCyrillic);
    }

    private static bool IsCyrillic(char letter) => letter is >= FirstCyrillic and <= LastCyrillic;

    private static char Swap(char letter, string from, string to)
    {
        var position = from.IndexOf(letter);
        return position < 0 ? letter : to[position];
    }
}
