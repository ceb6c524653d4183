using System.Text.RegularExpressions;
using Microsoft.Playwright;
using OtpNet;

namespace Unpopular.Tests.Browser;

public sealed class AccountBrowserTests : MemberBrowserTest
{
    private const int FailuresThatLock = 6;

    private const string SignInTwiceWithOneAnswer = """
        async () => {
          const headers = { "Content-Type": "application/json" };
          const post = (path, body) => fetch(path, { method: "POST", headers, body: JSON.stringify(body) });

          const asked = await post("/api/v1/auth/passkey/options", {});
          const { challenge, options } = await asked.json();
          const publicKey = PublicKeyCredential.parseRequestOptionsFromJSON(options);
          const credential = await navigator.credentials.get({ publicKey });

          const first = await post("/api/v1/auth/passkey", { challenge, credential });
          const replay = await post("/api/v1/auth/passkey", { challenge, credential });
          return [first.status, replay.status];
        }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Sign_up_leads_through_the_mail_to_a_verified_account(bool scripts)
    {
        var person = new Person(await Site, Person.NewName());
        var page = await OpenAsync(person.Site, "/map", Phone.WithScripts(scripts));
        await page.Link("Sign in").ClickAsync();
        await page.Link("Sign up").ClickAsync();

        await page.Field("Username").FillAsync(person.Name);
        person.Site.Clock.TakeAMoment();
        await SubmitSignUpAsync(page, "someone@mailinator.com");
        await Expect(page.Field("E-mail")).ToHaveAccessibleDescriptionAsync(new Regex("Disposable"));
        await Expect(page.Field("E-mail")).ToBeFocusedAsync();
        await Expect(page.Field("Password")).ToHaveValueAsync(scripts ? Person.GoodPassword : "");

        await SubmitSignUpAsync(page, person.Email);
        await Expect(page.Locator("h1")).ToHaveTextAsync("Check your mail");
        await Expect(page.Link("Carry on")).ToHaveAttributeAsync("href", "/map");

        await FollowMailAsync(page, person, "Verify");
        await page.Button("Verify my address").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("Welcome");

        await SignOutAsync(page);
        await SignInAsync(page, person, "/account/email");
        await Expect(page.Locator(".tag")).ToHaveTextAsync("verified");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_account_is_deleted_once_its_owner_confirms_by_mail(bool scripts)
    {
        var person = await NewMemberAsync();
        var page = await OpenAsAsync(person, "/account/email", Phone.WithScripts(scripts));

        await page.Link("My data").ClickAsync();
        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Delete my account").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("until you confirm");

        await FollowMailAsync(page, person, "deletion");
        await page.Button("Delete for good").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("The account is deleted");
        await Expect(page.Link("Sign in")).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_locked_member_unlocks_by_mail(bool scripts)
    {
        var person = await NewMemberAsync();
        await person.FailToSignInAsync(times: FailuresThatLock);
        var page = await OpenAsync(person.Site, "/account/sign-in", Phone.WithScripts(scripts));

        await SubmitSignInAsync(page, person.Name);
        await Expect(page.Alert()).ToContainTextAsync("unlock link");

        var mail = await person.MailAsync("locked");
        Assert.Contains("127.0.0.1", mail.TextBody);
        await page.GotoAsync(mail.Link());
        await page.Button("Unlock sign-in").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("unlocked");
        await person.AskForTokenAsync().ExpectAsync(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_forgotten_password_is_reset_by_mail(bool scripts)
    {
        const string NewPassword = "another good phrase";
        var person = await NewMemberAsync();
        var page = await OpenAsync(person.Site, "/account/sign-in", Phone.WithScripts(scripts));

        await page.Link("Forgotten password").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Forgotten password");
        await page.Field("Username or e-mail").FillAsync(person.Email);
        person.Site.Clock.TakeAMoment();
        await page.Button("Send the link").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("If there is such an account");

        await FollowMailAsync(page, person, "new password");
        await page.Field("New password").FillAsync(NewPassword);
        await page.Button("Save the password").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("Sign in with the new one");

        await SubmitSignInAsync(page, person.Name, NewPassword);
        await Expect(page.Link("Account")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_passkey_signs_in_past_a_lock_but_not_by_replay_nor_once_removed()
    {
        var person = await NewMemberAsync();
        // Browsers allow passkeys on a name, and not on an IP address.
        var page = await NewPageAsync(person.Site, Desktop with { HostName = "localhost" });
        await PlugInAuthenticatorAsync(page);
        await AddPasskeyAsync(page, person, "Laptop");
        await SignOutAsync(page);
        await person.FailToSignInAsync(times: FailuresThatLock);

        await page.GotoAsync("/account/passkeys");
        await page.Button("Sign in with a passkey").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Passkeys");

        var statuses = await page.EvaluateAsync<int[]>(SignInTwiceWithOneAnswer);
        Assert.Equal([200, 401], statuses);

        await page.Button("Remove Laptop").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("removed");
        await SignOutAsync(page);
        await page.GotoAsync("/account/sign-in");
        await page.Button("Sign in with a passkey").ClickAsync();
        await Expect(page.Alert()).ToContainTextAsync("not accepted");
    }

    [Fact]
    public async Task A_stolen_account_is_taken_back_from_the_mail_and_the_thief_s_passkey_stops_working()
    {
        const string NewPassword = "the owner has it again";
        var owner = await NewMemberAsync();
        var thief = await NewPageAsync(owner.Site, Desktop with { HostName = "localhost" });
        await PlugInAuthenticatorAsync(thief);
        await AddPasskeyAsync(thief, owner, "Thief");
        await ChangeAddressAsync(thief, owner, $"thief.{owner.Email}");

        var notice = await owner.MailAsync("address was changed");
        var page = await OpenAsync(owner.Site, new Uri(notice.Link()).PathAndQuery, Phone);
        await Expect(page.Locator("main")).ToContainTextAsync("We will remove the passkey “Thief”");
        await ExpectAccessibleAsync(page);
        await page.Field("New password").FillAsync(NewPassword);
        await page.Button("Take the account back").ClickAsync();
        await SubmitSignInAsync(page, owner.Email, NewPassword);
        await page.ArriveAsync(url => url.AbsolutePath == "/");

        await thief.GotoAsync("/account/passkeys");
        await thief.Button("Sign in with a passkey").ClickAsync();
        await Expect(thief.Alert()).ToContainTextAsync("not accepted");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Two_steps_are_set_up_from_the_QR_code_and_then_asked_for(bool scripts)
    {
        var person = await NewMemberAsync();
        var page = await OpenAsAsync(person, "/account/two-step", Phone.WithScripts(scripts));

        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Set up").ClickAsync();
        var app = await ScanQrCodeAsync(page);
        await page.Field("Code from the app").FillAsync(app.ComputeTotp());
        await page.Button("Turn on").ClickAsync();

        var shownCodes = await page.Locator(".recovery-codes").TextContentAsync();
        var recoveryCodes = shownCodes!.Trim().Split('\n');
        Assert.Equal(10, recoveryCodes.Length);

        await SignOutAsync(page);
        await page.GotoAsync("/account/two-step");
        await SubmitSignInAsync(page, person.Name);
        await page.Field("Code").FillAsync(recoveryCodes[3]);
        await page.Button("Sign in").ClickAsync();
        await Expect(page.Locator(".notice")).ToContainTextAsync("Recovery codes left: 9");
    }

    [Theory]
    [InlineData(Device.PhoneWidth, ColorScheme.Dark, "bg")]
    [InlineData(Device.DesktopWidth, ColorScheme.Light, "en")]
    public async Task Every_account_page_is_accessible(int width, ColorScheme scheme, string language)
    {
        var person = await NewMemberAsync();
        var page = await NewPageAsync(person.Site, new Device(width) { ColorScheme = scheme });
        string[] signedOutPages = ["/account/sign-up", "/account/sign-in", "/account/verify"];
        string[] signedInPages =
        [
            "/account",
            "/account/email",
            "/account/passkeys",
            "/account/sessions",
            "/account/data",
            $"/users/{person.Name}",
        ];

        await ExpectEachAccessibleAsync(page, signedOutPages.Select(path => $"{path}?lang={language}"));

        // Signing in finds the form's fields by their English labels.
        await page.GotoAsync("/?lang=en");
        await SignInAsync(page, person, "/account");
        await ExpectEachAccessibleAsync(page, signedInPages.Select(path => $"{path}?lang={language}"));
    }

    private static async Task SubmitSignUpAsync(IPage page, string email)
    {
        await page.Field("E-mail").FillAsync(email);
        await page.Field("Password").FillAsync(Person.GoodPassword);
        await page.Button("Create account").ClickAsync();
    }

    private static async Task FollowMailAsync(IPage page, Person person, string subject)
    {
        var mail = await person.MailAsync(subject);
        await page.GotoAsync(mail.Link());
    }

    private static async Task SignOutAsync(IPage page)
    {
        await page.GotoAsync("/account");
        await page.Button("Sign out").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("signed out");
    }

    private static async Task PlugInAuthenticatorAsync(IPage page)
    {
        var authenticator = new
        {
            protocol = "ctap2",
            transport = "internal",
            hasResidentKey = true,
            hasUserVerification = true,
            isUserVerified = true,
        };

        var browser = await page.Context.NewCDPSessionAsync(page);
        await browser.SendAsync("WebAuthn.enable");
        await browser.SendAsync("WebAuthn.addVirtualAuthenticator", new() { ["options"] = authenticator });
    }

    private static async Task ChangeAddressAsync(IPage page, Person person, string email)
    {
        await page.GotoAsync("/account/email");
        await page.Field("New address").FillAsync(email);
        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Change address").ClickAsync();
        await Expect(page.Banner()).ToBeVisibleAsync();

        var mail = await person.Site.Mailbox.WaitAsync(email, "Confirm");
        await page.GotoAsync(new Uri(mail.Link()).PathAndQuery);
        await page.Button("Confirm the address").ClickAsync();
        await page.ArriveAsync(url => url.AbsolutePath != "/account/confirm-email");
    }

    private static async Task AddPasskeyAsync(IPage page, Person person, string name)
    {
        await SignInAsync(page, person, "/account/passkeys");
        await page.Field("Your password").FillAsync(Person.GoodPassword);
        await page.Button("Continue").ClickAsync();
        await page.Field("Passkey name").FillAsync(name);
        await page.Button("Create passkey").ClickAsync();

        await Expect(page.Locator(".rows")).ToContainTextAsync(name);
        await person.MailAsync("passkey was added");
    }

    /// <summary>Does what an authenticator app does with the page's QR code.</summary>
    private static async Task<Totp> ScanQrCodeAsync(IPage page)
    {
        var dataUrl = await page.Locator(".qr-code").GetAttributeAsync("src");
        var picture = Convert.FromBase64String(dataUrl!.Split(',')[1]);

        var secret = Regex.Match(Pictures.ReadQrCode(picture), "secret=(?<secret>[A-Z2-7]+)").Groups["secret"].Value;
        return new Totp(Base32Encoding.ToBytes(secret));
    }
}
