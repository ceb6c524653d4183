namespace Unpopular.Tests.Accounts;

public sealed class OpenIdTests
{
    private static readonly Lazy<Task<OpenIdStandIn>> Provider = TestRun.Shared(OpenIdStandIn.StartAsync);

    private static readonly Lazy<Task<TestSite>> Site = TestRun.Shared(async () =>
        await TestSite.StartAsync(
            new()
            {
                Listens = true,
                Settings =
                {
                    ["Unpopular:OpenId:Authority"] = (await Provider.Value).Url,
                    ["Unpopular:OpenId:ClientId"] = "unpopular",
                    ["Unpopular:OpenId:ClientSecret"] = "secret",
                    ["Unpopular:OpenId:Name"] = "Village",
                },
            }
        )
    );

    [Fact]
    public async Task A_newcomer_picks_a_name_and_is_then_known_by_subject_whatever_the_address()
    {
        var (first, asked) = await ArriveAsync("new", "new@example.org");
        Assert.Equal("пътник", asked.Page.Attribute("[name=username]", "value"));
        Assert.Equal("/map", (await first.SubmitAsync(asked.Page, "Create account")).RedirectedTo);
        (await first.GetAsync("/places/new")).Expect(HttpStatusCode.OK);

        var (second, _) = await ArriveAsync("new", "moved@example.org");
        Assert.Contains("new@example.org", (await second.GetAsync("/account/email")).Expect(HttpStatusCode.OK).Text);
    }

    [Theory]
    [InlineData(true, HttpStatusCode.Conflict, "Sign in to it with its password")]
    [InlineData(false, HttpStatusCode.Forbidden, "did not vouch")]
    public async Task An_address_alone_opens_no_account(bool isVerified, HttpStatusCode status, string words)
    {
        var owner = await (await Site.Value).NewMemberAsync();
        var (stranger, asked) = await ArriveAsync(
            "stranger",
            owner.Email.ToUpperInvariant(),
            more: ("email_verified", isVerified)
        );

        Assert.Contains(
            words,
            (await stranger.SubmitAsync(asked.Page, "Create account", new { username = Person.NewName() }))
                .Expect(status)
                .Text
        );
        (await stranger.GetAsync("/account")).Expect(HttpStatusCode.Found);
        Assert.Null((await owner.Api.JsonAsync("/api/v1/account"))["openId"]);
    }

    [Fact]
    public async Task A_member_connects_with_the_password_still_needs_the_second_step_and_disconnects()
    {
        var site = await Site.Value;
        var (member, other) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var (device, asked) = await ArriveAsync("member", "elsewhere@example.org", await member.SignInAsync());
        (await device.SubmitAsync(asked.Page, "Connect", new { password = "wrong" })).Expect(HttpStatusCode.BadRequest);
        (await device.SubmitAsync(asked.Page, "Connect", new { password = Person.GoodPassword })).Expect(
            HttpStatusCode.Found
        );
        await member.MailAsync("outside sign-in");
        (device, asked) = await ArriveAsync("member", "elsewhere@example.org", await other.SignInAsync());
        (await device.SubmitAsync(asked.Page, "Connect", new { password = Person.GoodPassword })).Expect(
            HttpStatusCode.Conflict
        );

        const string Key = "JBSWY3DPEHPK3PXP";
        await member.ChangeStoredAsync(account => (account.HasTwoStep, account.AuthenticatorKey) = (true, Key));
        (device, asked) = await ArriveAsync("member", "elsewhere@example.org");
        (await device.SubmitAsync(asked.Page, "Sign in", new { code = "" })).Expect(HttpStatusCode.BadRequest);
        (await device.GetAsync("/account")).Expect(HttpStatusCode.Found);
        Assert.Equal(
            "/map",
            (
                await device.SubmitAsync(
                    asked.Page,
                    "Sign in",
                    new { code = new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(Key)).ComputeTotp() }
                )
            ).RedirectedTo
        );

        (
            await site.Anyone.PostAsync("/api/v1/account/openid/disconnect", new { password = Person.GoodPassword })
        ).Expect(HttpStatusCode.Unauthorized);
        (await member.Api.PostAsync("/api/v1/account/openid/disconnect", new { password = "wrong" })).ErrorOf(
            "password"
        );
        (await device.SubmitAsync("/account/openid", "Disconnect", new { password = Person.GoodPassword })).Expect(
            HttpStatusCode.Found
        );
        Assert.Equal("Choose your name", (await ArriveAsync("member", "elsewhere@example.org")).Last.Page.Text("h1"));
    }

    [Theory]
    [InlineData("aud")]
    [InlineData("nonce")]
    public async Task A_token_for_another_client_or_another_request_proves_nothing(string claim) =>
        Assert.Equal(
            "The sign-in did not go through",
            (await ArriveAsync("anyone", "anyone@example.org", more: (claim, "other"))).Last.Page.Text("h1")
        );

    [Fact]
    public async Task The_answer_works_only_in_the_browser_that_asked()
    {
        var site = await Site.Value;
        var (asker, other) = (site.NewVisitor(), site.NewVisitor());
        (await Provider.Value).Person = new() { ["sub"] = "anyone" };
        var answer = (
            await asker.GetAsync((await asker.GetAsync("/account/openid/continue?handler=Start")).RedirectedTo)
        ).RedirectedTo;
        Assert.Equal(
            "The sign-in did not go through",
            (await other.PageAsync((await other.GetAsync(answer)).RedirectedTo)).Text("h1")
        );
    }

    [Fact]
    public async Task Without_a_provider_there_is_no_such_page() =>
        (await (await Sites.Sample).Anyone.GetAsync("/account/openid/continue")).Expect(HttpStatusCode.NotFound);

    /// <summary>Follows the link to the provider, and every redirect after it.</summary>
    private static async Task<(Visitor Browser, Answer Last)> ArriveAsync(
        string subject,
        string email,
        Visitor? signedIn = null,
        (string Claim, object Value)? more = null
    )
    {
        var (provider, browser) = (await Provider.Value, signedIn ?? (await Site.Value).NewVisitor());
        provider.Person = new()
        {
            ["sub"] = subject,
            ["email"] = email,
            ["email_verified"] = true,
            ["preferred_username"] = "пътник",
        };
        if (more is var (claim, value))
            provider.Person[claim] = value;
        var page = await browser.PageAsync(signedIn is null ? "/account/sign-in?returnUrl=/map" : "/account/openid");
        var answer = await browser.GetAsync(page.Attribute("main a[href*='handler=Start']", "href")!);
        while (answer.Status == HttpStatusCode.Found)
            answer = await browser.GetAsync(answer.RedirectedTo);
        return (browser, answer);
    }
}
