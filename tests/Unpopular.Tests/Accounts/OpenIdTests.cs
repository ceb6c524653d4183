using AngleSharp.Html.Dom;

namespace Unpopular.Tests.Accounts;

public sealed class OpenIdTests(OpenIdTests.SiteWithProvider fixture) : IClassFixture<OpenIdTests.SiteWithProvider>
{
    private const string Failed = "The sign-in did not go through";

    // The provider knows each test's person by a subject of their own.
    private readonly string _subject = Person.NewName();

    private TestSite Site => fixture.Site;

    [Fact]
    public async Task A_newcomer_gets_an_account_under_the_name_that_the_provider_suggests()
    {
        var (browser, page) = await ArriveAsync("new@example.org");

        var answer = await browser.SubmitAsync(page, "Create account");

        Assert.Equal("пътник", page.Attribute("[name=username]", "value"));
        Assert.Equal("/map", answer.RedirectedTo);
        await browser.GetAsync("/places/new").ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_member_is_known_by_subject_whatever_the_address()
    {
        var first = await ArriveAsync("first@example.org");
        await CreateAccountAsync(first).RedirectsAsync();

        var second = await ArriveAsync("moved@example.org");

        Assert.Contains("first@example.org", await second.Browser.TextAsync("/account/email"));
    }

    [Theory]
    [InlineData(true, HttpStatusCode.Conflict, "Sign in to it with its password")]
    [InlineData(false, HttpStatusCode.Forbidden, "did not vouch")]
    public async Task An_address_alone_opens_no_account(bool isVerified, HttpStatusCode status, string words)
    {
        var owner = await Site.NewMemberAsync();
        DescribePerson(owner.Email.ToUpperInvariant());
        fixture.Provider.Person["email_verified"] = isVerified;
        var stranger = await VisitProviderAsync();

        var answer = await CreateAccountAsync(stranger);

        Assert.Contains(words, answer.Expect(status).Text);
        await stranger.Browser.GetAsync("/account").ExpectAsync(HttpStatusCode.Found);
        var account = await owner.Api.JsonAsync("/api/v1/account");
        Assert.Null(account["openId"]);
    }

    [Fact]
    public async Task A_member_connects_with_the_password_only()
    {
        var member = await Site.NewMemberAsync();
        var (device, page) = await ArriveSignedInAsync(member);

        var wrong = await device.SubmitAsync(page, "Connect", new { password = "wrong" });
        var right = await device.SubmitAsync(page, "Connect", new { password = Person.GoodPassword });

        wrong.Expect(HttpStatusCode.BadRequest);
        right.Expect(HttpStatusCode.Found);
        await member.MailAsync("outside sign-in");
    }

    [Fact]
    public async Task One_subject_connects_to_one_account()
    {
        await NewConnectedMemberAsync();
        var other = await Site.NewMemberAsync();
        var (device, page) = await ArriveSignedInAsync(other);

        var answer = await device.SubmitAsync(page, "Connect", new { password = Person.GoodPassword });

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_connected_member_still_needs_the_second_step()
    {
        var member = await NewConnectedMemberAsync();
        var app = await member.StoreTwoStepAsync();
        var (browser, page) = await ArriveAsync();

        await browser.SubmitAsync(page, "Sign in", new { code = "" }).ExpectAsync(HttpStatusCode.BadRequest);
        await browser.GetAsync("/account").ExpectAsync(HttpStatusCode.Found);

        var withCode = await browser.SubmitAsync(page, "Sign in", new { code = app.ComputeTotp() });
        Assert.Equal("/map", withCode.RedirectedTo);
    }

    [Fact]
    public async Task Only_the_member_with_the_password_may_disconnect()
    {
        const string Disconnect = "/api/v1/account/openid/disconnect";
        var member = await NewConnectedMemberAsync();

        var anonymous = await Site.Anyone.PostAsync(Disconnect, new { password = Person.GoodPassword });
        var guessed = await member.Api.PostAsync(Disconnect, new { password = "wrong" });

        anonymous.Expect(HttpStatusCode.Unauthorized);
        guessed.ErrorOf("password");
    }

    [Fact]
    public async Task A_disconnected_subject_is_a_newcomer_again()
    {
        await NewConnectedMemberAsync();
        var (browser, _) = await ArriveAsync();

        await browser
            .SubmitAsync("/account/openid", "Disconnect", new { password = Person.GoodPassword })
            .RedirectsAsync();

        var again = await ArriveAsync();
        Assert.Equal("Choose your name", again.Page.Text("h1"));
    }

    [Theory]
    [InlineData("aud")]
    [InlineData("nonce")]
    public async Task A_token_for_another_client_or_another_request_proves_nothing(string claim)
    {
        DescribePerson("anyone@example.org");
        fixture.Provider.Person[claim] = "other";

        var arrival = await VisitProviderAsync();

        Assert.Equal(Failed, arrival.Page.Text("h1"));
    }

    [Fact]
    public async Task The_answer_works_only_in_the_browser_that_asked()
    {
        var asker = Site.NewVisitor();
        var other = Site.NewVisitor();
        DescribePerson("anyone@example.org");
        var toProvider = await asker.GetAsync("/account/openid/continue?handler=Start").RedirectsAsync();
        var backToSite = await asker.GetAsync(toProvider).RedirectsAsync();

        var outcome = await other.GetAsync(backToSite).RedirectsAsync();

        var page = await other.PageAsync(outcome);
        Assert.Equal(Failed, page.Text("h1"));
    }

    [Fact]
    public async Task Without_a_provider_there_is_no_such_page()
    {
        var plainSite = await Sites.Members;

        var answer = await plainSite.Anyone.GetAsync("/account/openid/continue");

        answer.Expect(HttpStatusCode.NotFound);
    }

    private static Task<Answer> CreateAccountAsync(Arrival arrival) =>
        arrival.Browser.SubmitAsync(arrival.Page, "Create account", new { username = Person.NewName() });

    /// <summary>Follows a page's link to the provider, and every redirect after it.</summary>
    private static async Task<Arrival> FollowLinkAsync(Visitor browser, string path)
    {
        var page = await browser.PageAsync(path);
        var answer = await browser.GetAsync(page.Attribute("main a[href*='handler=Start']", "href"));
        while (answer.Status == HttpStatusCode.Found)
            answer = await browser.GetAsync(answer.RedirectedTo);

        return new(browser, answer.Page);
    }

    private void DescribePerson(string email) =>
        fixture.Provider.Person = new()
        {
            ["sub"] = _subject,
            ["email"] = email,
            ["email_verified"] = true,
            ["preferred_username"] = "пътник",
        };

    private Task<Arrival> VisitProviderAsync() => FollowLinkAsync(Site.NewVisitor(), "/account/sign-in?returnUrl=/map");

    private Task<Arrival> ArriveAsync(string email = "elsewhere@example.org")
    {
        DescribePerson(email);
        return VisitProviderAsync();
    }

    private async Task<Arrival> ArriveSignedInAsync(Person member)
    {
        DescribePerson("elsewhere@example.org");
        var device = await member.SignInAsync();
        return await FollowLinkAsync(device, "/account/openid");
    }

    private async Task<Person> NewConnectedMemberAsync()
    {
        var member = await Site.NewMemberAsync();
        var (device, page) = await ArriveSignedInAsync(member);
        await device.SubmitAsync(page, "Connect", new { password = Person.GoodPassword }).RedirectsAsync();
        return member;
    }

    /// <summary>A browser that has come back from the provider, and the page that it shows.</summary>
    private sealed record Arrival(Visitor Browser, IHtmlDocument Page);

    public sealed class SiteWithProvider : Fixture
    {
        internal OpenIdStandIn Provider { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Provider = await OwnAsync(OpenIdStandIn.StartAsync());
            var options = new SiteOptions
            {
                Listens = true,
                Settings =
                {
                    ["Unpopular:OpenId:Authority"] = Provider.Url,
                    ["Unpopular:OpenId:ClientId"] = "unpopular",
                    ["Unpopular:OpenId:ClientSecret"] = "secret",
                    ["Unpopular:OpenId:Name"] = "Village",
                },
            };
            Site = await OwnAsync(TestSite.StartAsync(options));
        }
    }
}
