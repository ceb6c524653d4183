using Marten;
using Unpopular.Accounts.Identity;
using Unpopular.Accounts.SetUp;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Support;

/// <summary>A member of a test's own, with a token in <see cref="Api"/>.</summary>
internal sealed record Person(TestSite Site, string Name)
{
    public const string GoodPassword = "зелена пътека край реката";

    private static int _count;

    public string Email => $"{Name}@example.org";

    public Visitor Api => field ??= Site.NewVisitor(keepsCookies: false);

    public static string NewName() => $"tester{Interlocked.Increment(ref _count)}";

    public Task<Answer> AskForTokenAsync(string password = GoodPassword, string? code = null) =>
        Site.Anyone.PostAsync(
            "/api/v1/auth/token",
            new
            {
                login = Name,
                password,
                code,
            }
        );

    public async Task<Person> WithTokenAsync()
    {
        Api.Headers["Authorization"] = $"Bearer {(await AskForTokenAsync()).Expect(HttpStatusCode.OK).Json["token"]}";
        return this;
    }

    /// <summary>Signs in on a new device.</summary>
    public async Task<Visitor> SignInAsync()
    {
        var device = Site.NewVisitor();
        Assert.Equal(
            "/",
            (
                await device.SubmitAsync("/account/sign-in", "Sign in", new { login = Name, password = GoodPassword })
            ).RedirectedTo
        );
        return device;
    }

    public Task<MimeKit.MimeMessage> MailAsync(string subject, int number = 1) =>
        Site.Mailbox.WaitAsync(Email, subject, number);

    public Task<Account> ChangeStoredAsync(Action<Account> change) =>
        Site.InScopeAsync(
            async (IDocumentSession session) =>
            {
                var account = await session.Query<Account>().SingleAsync(stored => stored.EmailKey == Email);
                change(account);
                session.Store(account);
                await session.SaveChangesAsync();
                return account;
            }
        );
}

internal static class People
{
    public static async Task<Person> NewMemberAsync(this TestSite site, Role role = Role.Member)
    {
        var person = new Person(site, Person.NewName());
        Assert.Null(
            (
                await site.InScopeAsync(
                    (AccountSetUp setUp) =>
                        setUp.AddAsync(person.Name, person.Email, Person.GoodPassword, role, CancellationToken.None)
                )
            ).Refusal
        );
        return await person.WithTokenAsync();
    }

    public static async Task<Person> NewUnverifiedAsync(this TestSite site)
    {
        var person = new Person(site, Person.NewName());
        (await site.RegisterAsync(person.Name, person.Email)).Expect(HttpStatusCode.Created);
        return await person.WithTokenAsync();
    }

    public static Task<Answer> RegisterAsync(
        this TestSite site,
        string? username = null,
        string? email = null,
        string password = Person.GoodPassword,
        string? captcha = null
    ) =>
        site.Anyone.PostAsync(
            "/api/v1/auth/register",
            new
            {
                username = username ?? Person.NewName(),
                email = email ?? $"{Person.NewName()}@example.org",
                password,
                captcha,
            }
        );
}
