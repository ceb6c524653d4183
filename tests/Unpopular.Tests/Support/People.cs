using Unpopular.Accounts.SetUp;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Support;

/// <summary>Makes members, and signs them in.</summary>
internal static class People
{
    /// <summary>Adds a verified member as the command line does, which sends no mail.</summary>
    public static async Task<Person> NewMemberAsync(this TestSite site, Role role = Role.Member)
    {
        var person = new Person(site, Person.NewName());
        var added = await site.InScopeAsync(
            (AccountSetUp setUp) =>
                setUp.AddAsync(person.Name, person.Email, Person.GoodPassword, role, CancellationToken.None)
        );
        Assert.Null(added.Refusal);

        return await person.WithTokenAsync();
    }

    public static async Task<Person> NewUnverifiedAsync(this TestSite site)
    {
        var person = new Person(site, Person.NewName());
        await site.RegisterAsync(person.Name, person.Email).ExpectAsync(HttpStatusCode.Created);

        return await person.WithTokenAsync();
    }

    public static Task<Answer> RegisterAsync(
        this TestSite site,
        string? username = null,
        string? email = null,
        string password = Person.GoodPassword,
        string? captcha = null
    )
    {
        var fields = new
        {
            username = username ?? Person.NewName(),
            email = email ?? $"{Person.NewName()}@example.org",
            password,
            captcha,
        };
        return site.Anyone.PostAsync("/api/v1/auth/register", fields);
    }

    /// <summary>Signs in through the form, with <see cref="Person.GoodPassword"/>.</summary>
    public static async Task SignInAsAsync(this Visitor device, string login)
    {
        var fields = new { login, password = Person.GoodPassword };
        var answer = await device.SubmitAsync("/account/sign-in", "Sign in", fields);
        Assert.Equal("/", answer.RedirectedTo);
    }
}
