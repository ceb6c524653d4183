using System.Collections.Frozen;
using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Passwords;

internal sealed record PasswordRules(int Shortest)
{
    private const int Longest = 128;
    private const int LowestMinimum = 8;

    private static readonly Lazy<FrozenSet<string>> Common = new(() =>
        EmbeddedFile
            .ReadJson<string[]>(typeof(AccountsModule), "common-passwords.json", Json.Options)
            .Where(password => password.Length >= LowestMinimum)
            .Concat(["непопулярно", "nepopulyarno", "unpopular"])
            .ToFrozenSet(StringComparer.OrdinalIgnoreCase)
    );

    public string Hint =>
        T(
            $"Поне {Shortest} знака, каквито и да са. Няколко думи стават чудесно.",
            $"At least {Shortest} characters of any kind. A few words do nicely."
        );

    public static PasswordRules Read(IConfiguration configuration) =>
        new(configuration.WholeNumber("Unpopular:Passwords:MinimumLength", LowestMinimum, 64) ?? 10);

    /// <param name="known">The person's name and address, which are the first guesses.</param>
    public FieldError? Check(string field, string? password, params string?[] known) =>
        UserText.CheckLength(field, password ?? "", Shortest, Longest)
        ?? (
            Common.Value.Contains(password!) || known.Contains(password, StringComparer.OrdinalIgnoreCase)
                ? new(
                    field,
                    T(
                        "Тази парола е твърде разпространена или лесна за познаване.",
                        "This password is too common or too easy to guess."
                    )
                )
                : null
        );
}
