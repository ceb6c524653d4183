using System.Text.RegularExpressions;

namespace Unpopular.Accounts.Identity;

internal static partial class Username
{
    public const int Longest = 30;

    private const int Shortest = 2;
    private const string Field = "username";

    // Each character of the first text can be mistaken for the one below it. These add to the twins in LookAlikes:
    // Bulgarian type draws и, п, г, д and ь like Latin letters, some letters look like digits, and l looks like I.
    private const string Confusable = "ипгдьзбіјѕ01l";
    private const string ConfusedWith = "unrgb36ijsoii";

    public static string Tidy(string? text) => UserText.Normalize(UserText.Tidy(text));

    public static FieldError? Check(string name)
    {
        if (UserText.CheckLine(Field, name, Shortest, Longest) is { } error)
            return error;
        if (Allowed().IsMatch(name))
            return null;

        return new FieldError(
            Field,
            T(
                "Използвайте букви на кирилица или латиница, цифри и _, а между тях и точка или тире.",
                "Use Cyrillic or Latin letters, digits and _, with dots or hyphens only between them."
            )
        );
    }

    /// <summary>
    /// Names that look alike have the same key: "Maria", "MARIA", and "Маriа" with Cyrillic letters in it.
    /// </summary>
    public static string Key(string name)
    {
        var latin = LookAlikes.ToLatin(name.ToLowerInvariant());
        var unconfused = string.Concat(latin.Select(ReplaceConfusable));
        return unconfused.Replace("rn", "m", StringComparison.Ordinal);
    }

    /// <summary>
    /// Refuses a word that mixes Cyrillic and Latin. No table of twins catches every imitation: т is also drawn as m.
    /// </summary>
    public static FieldError? CheckScripts(string name)
    {
        if (!MixedWord().IsMatch(name))
            return null;

        return new FieldError(
            Field,
            T("Не смесвайте кирилица и латиница в една дума.", "Do not mix Cyrillic and Latin letters in one word.")
        );
    }

    private static char ReplaceConfusable(char character)
    {
        var index = Confusable.IndexOf(character);
        return index >= 0 ? ConfusedWith[index] : character;
    }

    [GeneratedRegex(@"[A-Za-z][\u0400-\u045F]|[\u0400-\u045F][A-Za-z]")]
    private static partial Regex MixedWord();

    [GeneratedRegex(@"^(?![.-])[A-Za-z\u0400-\u045F0-9_.-]+(?<![.-])$")]
    private static partial Regex Allowed();
}
