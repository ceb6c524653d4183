using System.Text.RegularExpressions;

namespace Unpopular.Accounts.Identity;

internal static partial class Username
{
    public const int Longest = 30;

    // Beyond the letters that search treats as twins: the shapes that Bulgarian type gives to и, п, г, д and ь, digits, and I and l.
    private const string Confusable = "ипгдьзбіјѕ01l";
    private const string ConfusedWith = "unrgb36ijsoii";

    public static string Tidy(string? text) => UserText.Normalize(UserText.Tidy(text));

    public static FieldError? Check(string name) =>
        UserText.CheckLine("username", name, 2, Longest)
        ?? (
            Allowed().IsMatch(name)
                ? null
                : new(
                    "username",
                    T(
                        "Използвайте букви на кирилица или латиница, цифри и _, а между тях и точка или тире.",
                        "Use Cyrillic or Latin letters, digits and _, with dots or hyphens only between them."
                    )
                )
        );

    /// <summary>The same for "Maria", "MARIA" and "Маriа" with Cyrillic letters in it.</summary>
    public static string Key(string name) =>
        string.Concat(
                LookAlikes
                    .ToLatin(name.ToLowerInvariant())
                    .Select(c => Confusable.IndexOf(c) is >= 0 and var index ? ConfusedWith[index] : c)
            )
            .Replace("rn", "m", StringComparison.Ordinal);

    /// <summary>No table of twins is complete: т is also drawn as m.</summary>
    public static FieldError? CheckScripts(string name) =>
        MixedWord().IsMatch(name)
            ? new(
                "username",
                T("Не смесвайте кирилица и латиница в една дума.", "Do not mix Cyrillic and Latin letters in one word.")
            )
            : null;

    [GeneratedRegex(@"[A-Za-z][\u0400-\u045F]|[\u0400-\u045F][A-Za-z]")]
    private static partial Regex MixedWord();

    [GeneratedRegex(@"^(?![.-])[A-Za-z\u0400-\u045F0-9_.-]+(?<![.-])$")]
    private static partial Regex Allowed();
}
