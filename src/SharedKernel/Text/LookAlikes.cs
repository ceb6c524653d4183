namespace Unpopular.SharedKernel.Text;

/// <summary>Letters that look the same in Latin and Cyrillic, in either case, and are easily typed for each other.</summary>
public static class LookAlikes
{
    private const string Latin = "abcehkmoptxy";
    private const string Cyrillic = "авсенкмортху";

    /// <summary>Moves a lower-case word of mixed scripts into the script that its unmistakable letters belong to.</summary>
    public static string Unmix(string word)
    {
        if (!word.AsSpan().ContainsAnyInRange('\u0400', '\u04FF') || !word.AsSpan().ContainsAnyInRange('A', 'z'))
            return word;

        var surelyLatin = word.Count(c => char.IsAsciiLetter(c) && !Latin.Contains(c));
        var surelyCyrillic = word.Count(c => IsCyrillic(c) && !Cyrillic.Contains(c));
        var isLatin =
            surelyLatin == surelyCyrillic
                ? word.Count(char.IsAsciiLetter) > word.Count(IsCyrillic)
                : surelyLatin > surelyCyrillic;
        return isLatin ? ToLatin(word) : ToCyrillic(word);
    }

    /// <summary>True for a lower-case word like "bapha", which in capitals reads as "ВАРНА".</summary>
    public static bool PassesForCyrillic(string word) => word.All(Latin.Contains);

    public static string ToCyrillic(string word) => Swap(word, Latin, Cyrillic);

    public static string ToLatin(string word) => Swap(word, Cyrillic, Latin);

    private static bool IsCyrillic(char c) => c is >= '\u0400' and <= '\u04FF';

    private static string Swap(string word, string from, string to) =>
        string.Concat(word.Select(c => from.IndexOf(c) is >= 0 and var index ? to[index] : c));
}
