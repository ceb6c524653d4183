using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class AccountBrowserTests : MemberBrowserTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task From_sign_up_through_the_mail_to_a_verified_sign_in_and_deletion(bool scripts)
    {
        var site = await Site;
        var person = new Person(site, Person.NewName());
        var page = await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts);
        await page.GotoAsync("/map");
        await page.Link("Sign in").ClickAsync();
        await page.Link("Sign up").ClickAsync();
        await page.Field("Username").FillAsync(person.Name);
        await page.Field("E-mail").FillAsync("someone@mailinator.com");
        await page.Field("Password").FillAsync(Person.GoodPassword);
        site.Clock.TakeAMoment();
        await page.Button("Create account").ClickAsync();

        await Expect(page.Field("E-mail")).ToHaveAccessibleDescriptionAsync(new Regex("Disposable"));
        await Expect(page.Field("E-mail")).ToBeFocusedAsync();
        await Expect(page.Field("Password")).ToHaveValueAsync(scripts ? Person.GoodPassword : "");
        await page.Field("E-mail").FillAsync(person.Email);
        await page.Field("Password").FillAsync(Person.GoodPassword);
        await page.Button("Create account").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Check your mail");
        await Expect(page.Link("Carry on")).ToHaveAttributeAsync("href", "/map");

        await page.GotoAsync((await person.MailAsync("Verify")).Link());
        await page.Button("Verify my address").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("Welcome");
        await SignOutAsync(page);
        await SignInAsync(page, person, "/account/email");
        await Expect(page.Locator(".tag")).ToHaveTextAsync("verified");

        await page.Link("My data").ClickAsync();
        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Delete my account").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("until you confirm");
        await page.GotoAsync((await person.MailAsync("deletion")).Link());
        await page.Button("Delete for good").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("The account is deleted");
        await Expect(page.Link("Sign in")).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_locked_member_unlocks_by_mail_and_resets_a_forgotten_password(bool scripts)
    {
        var person = await (await Site).NewMemberAsync();
        var page = await NewPageAsync(person.Site, Phone, options => options.JavaScriptEnabled = scripts);
        for (var attempt = 0; attempt < 6; attempt++)
            await person.AskForTokenAsync("wrong");
        await page.GotoAsync("/account/sign-in");
        await SubmitSignInAsync(page, person.Name, Person.GoodPassword);
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("unlock link");

        var mail = await person.MailAsync("locked");
        Assert.Contains("127.0.0.1", mail.TextBody);
        await page.GotoAsync(mail.Link());
        await page.Button("Unlock sign-in").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("unlocked");
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);

        await page.Link("Forgotten password").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Forgotten password");
        await page.Field("Username or e-mail").FillAsync(person.Email);
        person.Site.Clock.TakeAMoment();
        await page.Button("Send the link").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("If there is such an account");
        await page.GotoAsync((await person.MailAsync("new password")).Link());
        await page.Field("New password").FillAsync("another good phrase");
        await page.Button("Save the password").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("Sign in with the new one");
        await SubmitSignInAsync(page, person.Name, "another good phrase");
        await Expect(page.Link("Account")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_passkey_signs_in_past_a_lock_but_not_by_replay_nor_once_removed()
    {
        var person = await (await Site).NewMemberAsync();
        // Browsers allow passkeys on a name, and not on an IP address.
        var page = await NewPageAsync(person.Site, configure: options =>
            options.BaseURL = $"http://localhost:{person.Site.Address.Port}"
        );
        var device = await page.Context.NewCDPSessionAsync(page);
        await device.SendAsync("WebAuthn.enable");
        await device.SendAsync(
            "WebAuthn.addVirtualAuthenticator",
            new()
            {
                ["options"] = new
                {
                    protocol = "ctap2",
                    transport = "internal",
                    hasResidentKey = true,
                    hasUserVerification = true,
                    isUserVerified = true,
                },
            }
        );

        await SignInAsync(page, person, "/account/passkeys");
        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Continue").ClickAsync();
        await page.Field("Passkey name").FillAsync("Laptop");
        await page.Button("Create passkey").ClickAsync();
        await Expect(page.Locator(".rows")).ToContainTextAsync("Laptop");
        await person.MailAsync("passkey was added");

        await SignOutAsync(page);
        for (var attempt = 0; attempt < 6; attempt++)
            await person.AskForTokenAsync("wrong");
        await page.GotoAsync("/account/passkeys");
        await page.Button("Sign in with a passkey").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Passkeys");

        Assert.Equal(
            "200 401",
            await page.EvaluateAsync<string>(
                """
                async () => {
                  const post = (path, body) => fetch(`/api/v1/auth/${path}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
                  const { challenge, options } = await (await post("passkey/options", {})).json();
                  const credential = await navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) });
                  return `${(await post("passkey", { challenge, credential })).status} ${(await post("passkey", { challenge, credential })).status}`;
                }
                """
            )
        );

        await page.Button("Remove Laptop").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("removed");
        await SignOutAsync(page);
        await page.GotoAsync("/account/sign-in");
        await page.Button("Sign in with a passkey").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not accepted");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Two_steps_are_set_up_from_the_QR_code_and_then_asked_for(bool scripts)
    {
        var person = await (await Site).NewMemberAsync();
        var page = await NewPageAsync(person.Site, Phone, options => options.JavaScriptEnabled = scripts);
        await SignInAsync(page, person, "/account/two-step");
        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Set up").ClickAsync();
        var scanned = Pictures.ReadQrCode(
            Convert.FromBase64String((await page.Locator(".qr-code").GetAttributeAsync("src"))!.Split(',')[1])
        );
        var app = new OtpNet.Totp(
            OtpNet.Base32Encoding.ToBytes(Regex.Match(scanned, "secret=([A-Z2-7]+)").Groups[1].Value)
        );
        await page.Field("Code from the app").FillAsync(app.ComputeTotp());
        await page.Button("Turn on").ClickAsync();
        var recovery = (await page.Locator(".recovery-codes").TextContentAsync())!.Trim().Split('\n');
        Assert.Equal(10, recovery.Length);

        await SignOutAsync(page);
        await page.GotoAsync("/account/two-step");
        await SubmitSignInAsync(page, person.Name, Person.GoodPassword);
        await page.Field("Code").FillAsync(recovery[3]);
        await page.Button("Sign in").ClickAsync();
        await Expect(page.Locator(".notice")).ToContainTextAsync("Recovery codes left: 9");
    }

    [Theory]
    [InlineData(Phone, ColorScheme.Dark, "bg")]
    [InlineData(Desktop, ColorScheme.Light, "en")]
    public async Task Every_account_page_is_accessible_and_fits_the_screen(
        int width,
        ColorScheme scheme,
        string language
    )
    {
        var person = await (await Site).NewMemberAsync();
        var page = await NewPageAsync(person.Site, width, options => options.ColorScheme = scheme);
        await CheckAsync("/account/sign-up", "/account/sign-in", "/account/verify");
        await page.GotoAsync("/?lang=en");
        await SignInAsync(page, person, "/account");
        await CheckAsync(
            "/account",
            "/account/email",
            "/account/passkeys",
            "/account/sessions",
            "/account/data",
            $"/users/{person.Name}"
        );

        async Task CheckAsync(params string[] paths)
        {
            foreach (var path in paths)
            {
                await page.GotoAsync($"{path}?lang={language}");
                await ExpectAccessibleAsync(page);
            }
        }
    }

    private static async Task SignOutAsync(IPage page)
    {
        await page.GotoAsync("/account");
        await page.Button("Sign out").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("signed out");
    }
}
