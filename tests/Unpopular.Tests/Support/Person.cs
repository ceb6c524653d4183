using Marten;
using MimeKit;
using Unpopular.Accounts.Identity;

namespace Unpopular.Tests.Support;

/// <summary>A member who belongs to one test.</summary>
internal sealed record Person(TestSite Site, string Name)
{
    public const string GoodPassword = "зелена пътека край реката";

    private static int _count;

    public string Email => $"{Name}@example.org";

    /// <summary>Carries the member's token, once <see cref="WithTokenAsync"/> has fetched one.</summary>
    public Visitor Api => field ??= Site.NewVisitor(keepsCookies: false);

    public static string NewName() => $"tester{Interlocked.Increment(ref _count)}";

    public Task<Answer> AskForTokenAsync(string password = GoodPassword, string? code = null)
    {
        var credentials = new
        {
            login = Name,
            password,
            code,
        };
        return Site.Anyone.PostAsync("/api/v1/auth/token", credentials);
    }

    public async Task<Person> WithTokenAsync()
    {
        var answer = await AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
        Api.UseToken((string)answer.Json["token"]!);
        return this;
    }

    /// <summary>Signs in on a new device.</summary>
    public async Task<Visitor> SignInAsync()
    {
        var device = Site.NewVisitor();
        await device.SignInAsAsync(Name);
        return device;
    }

    public Task<MimeMessage> MailAsync(string subject, int number = 1) =>
        Site.Mailbox.WaitAsync(Email, subject, number);

    public async Task<Guid> IdAsync()
    {
        var account = await Site.InScopeAsync<IDocumentSession, Account>(LoadAsync);
        return account.Id;
    }

    /// <summary>Changes the account in the database, past all of the site's rules.</summary>
    public Task<Account> ChangeStoredAsync(Action<Account> change)
    {
        return Site.InScopeAsync<IDocumentSession, Account>(ChangeAsync);

        async Task<Account> ChangeAsync(IDocumentSession session)
        {
            var account = await LoadAsync(session);
            change(account);
            session.Store(account);
            await session.SaveChangesAsync();
            return account;
        }
    }

    private Task<Account> LoadAsync(IDocumentSession session) =>
        session.Query<Account>().SingleAsync(stored => stored.EmailKey == Email);
}
