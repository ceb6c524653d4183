using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>On a site where each test has members of its own.</summary>
public abstract class MemberBrowserTest : BrowserTest
{
    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(() =>
        TestSite.StartAsync(new() { Listens = true })
    );

    private protected static Task<TestSite> Site => Started.Value;

    protected static async Task SubmitSignInAsync(IPage page, string login, string password)
    {
        await page.Field("Username or e-mail").FillAsync(login);
        await page.Field("Password").FillAsync(password);
        await page.Button("Sign in").ClickAsync();
    }

    /// <summary>Asks for a page that needs a sign-in, signs in, and is brought back to it.</summary>
    private protected static async Task SignInAsync(IPage page, Person person, string path)
    {
        await page.GotoAsync(path);
        await SubmitSignInAsync(page, person.Name, Person.GoodPassword);
        await page.ArriveAsync(url => url.PathAndQuery == path);
    }
}
