using Microsoft.Playwright;
using Cookie = Microsoft.Playwright.Cookie;

namespace Unpopular.Tests.Browser;

/// <summary>For tests that write, each with members of its own.</summary>
public abstract class MemberBrowserTest : BrowserTest
{
    private protected static Task<TestSite> Site => Sites.Listening;

    protected static async Task SubmitSignInAsync(IPage page, string login, string password = Person.GoodPassword)
    {
        await page.Field("Username or e-mail").FillAsync(login);
        await page.Field("Password").FillAsync(password);
        await page.Button("Sign in").ClickAsync();
    }

    /// <summary>Asks for a page that needs a sign-in, signs in, and is brought back to it.</summary>
    private protected static async Task SignInAsync(IPage page, Person person, string path)
    {
        await page.GotoAsync(path);
        await SubmitSignInAsync(page, person.Name);
        await page.ArriveAsync(url => url.PathAndQuery == path);
    }

    private protected static async Task<Person> NewMemberAsync()
    {
        var site = await Site;
        return await site.NewMemberAsync();
    }

    private protected static async Task<AddedPlace> NewPlaceAsync(object? fields = null)
    {
        var site = await Site;
        return await site.AddPlaceOfNewMemberAsync(fields);
    }

    /// <summary>Opens a page for someone who is signed in already, which spares the browser the form.</summary>
    private protected async Task<IPage> OpenAsAsync(Person person, string path, Device device)
    {
        var signedIn = await person.SignInAsync();
        var session = new Cookie
        {
            Name = "session",
            Value = signedIn.Cookies["session"]!.Value,
            Url = person.Site.Address.ToString(),
            HttpOnly = true,
        };

        var page = await NewPageAsync(person.Site, device);
        await page.Context.AddCookiesAsync([session]);
        await page.GotoAsync(path);
        Assert.Equal(path, new Uri(page.Url).PathAndQuery);
        return page;
    }
}
