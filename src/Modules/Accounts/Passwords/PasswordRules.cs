using System.Collections.Frozen;
using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Passwords;

/// <param name="Shortest">The least length of a password, which the operator may set.</param>
internal sealed record PasswordRules(int Shortest)
{
    private const int Longest = 128;
    private const int LowestMinimum = 8;
    private const int HighestMinimum = 64;
    private const int DefaultMinimum = 10;

    private static readonly string[] SiteNames = ["непопулярно", "nepopulyarno", "unpopular"];
    private static readonly Lazy<FrozenSet<string>> Common = new(ReadCommonPasswords);

    public string Hint =>
        T(
            $"Поне {Shortest} знака, каквито и да са. Няколко думи стават чудесно.",
            $"At least {Shortest} characters of any kind. A few words do nicely."
        );

    public static PasswordRules Read(IConfiguration configuration)
    {
        var minimum = configuration.WholeNumber("Unpopular:Passwords:MinimumLength", LowestMinimum, HighestMinimum);
        return new PasswordRules(minimum ?? DefaultMinimum);
    }

    /// <param name="known">The person's name and address, which are an attacker's first guesses.</param>
    public FieldError? Check(string field, string? password, params string?[] known)
    {
        var given = password ?? "";
        if (UserText.CheckLength(field, given, Shortest, Longest) is { } wrongLength)
            return wrongLength;

        var isEasyToGuess = Common.Value.Contains(given) || known.Contains(given, StringComparer.OrdinalIgnoreCase);
        if (!isEasyToGuess)
            return null;

        var message = T(
            "Тази парола е твърде разпространена или лесна за познаване.",
            "This password is too common or too easy to guess."
        );
        return new FieldError(field, message);
    }

    // Passwords that are too short for any site's minimum need no place in memory.
    private static FrozenSet<string> ReadCommonPasswords() =>
        EmbeddedFile
            .ReadJson<string[]>(typeof(PasswordRules), "common-passwords.json", Json.Options)
            .Where(password => password.Length >= LowestMinimum)
            .Concat(SiteNames)
            .ToFrozenSet(StringComparer.OrdinalIgnoreCase);
}
