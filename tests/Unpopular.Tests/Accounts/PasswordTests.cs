using System.Text;
using Konscious.Security.Cryptography;

namespace Unpopular.Tests.Accounts;

public sealed class PasswordTests : SharedSiteTest
{
    // Five odd characters and 123 plain ones make the 128 that are allowed.
    private static readonly string Longest = $" \0<й😀{new string('ж', 123)}";

    [Fact]
    public async Task A_password_of_more_than_128_characters_is_refused()
    {
        var answer = await Site.RegisterAsync(password: Longest + "ж");

        Assert.Contains("At most 128", answer.ErrorOf("password"));
    }

    [Fact]
    public async Task A_password_may_hold_anything_in_either_Unicode_form()
    {
        var person = await SignUpWithLongestAsync();

        var decomposed = await person.AskForTokenAsync(Longest.Replace("й", "и\u0306"));

        decomposed.Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_password_counts_from_its_first_character_to_its_last()
    {
        var person = await SignUpWithLongestAsync();

        var withoutLast = await person.AskForTokenAsync(Longest[..^1]);
        var withoutFirst = await person.AskForTokenAsync(Longest.Trim());

        withoutLast.Expect(HttpStatusCode.Unauthorized);
        withoutFirst.Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task A_weak_hash_is_upgraded_at_sign_in_to_Argon2id_as_another_library_computes_it()
    {
        var person = await Site.NewMemberAsync();
        var weakHash = Argon2idHash(salt: new byte[16], kibibytes: 64);
        await person.ChangeStoredAsync(account => account.PasswordHash = weakHash);

        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);

        var stored = await person.ChangeStoredAsync(_ => { });
        Assert.Equal(Argon2idHash(SaltOf(stored.PasswordHash), kibibytes: 19_456), stored.PasswordHash);
    }

    /// <summary>The hash of the good password, in the PHC string format.</summary>
    private static string Argon2idHash(byte[] salt, int kibibytes)
    {
        using var argon = new Argon2id(Encoding.UTF8.GetBytes(Person.GoodPassword))
        {
            Salt = salt,
            MemorySize = kibibytes,
            Iterations = 2,
            DegreeOfParallelism = 1,
        };
        return $"$argon2id$v=19$m={kibibytes},t=2,p=1${Unpadded(salt)}${Unpadded(argon.GetBytes(32))}";
    }

    private static string Unpadded(byte[] bytes) => Convert.ToBase64String(bytes).TrimEnd('=');

    private static byte[] SaltOf(string hash)
    {
        var unpadded = hash.Split('$')[^2];
        return Convert.FromBase64String(unpadded + "==");
    }

    private async Task<Person> SignUpWithLongestAsync()
    {
        var person = new Person(Site, Person.NewName());
        await Site.RegisterAsync(person.Name, password: Longest).ExpectAsync(HttpStatusCode.Created);
        return person;
    }
}
