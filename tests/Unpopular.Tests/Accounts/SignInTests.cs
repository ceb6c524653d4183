using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Unpopular.Accounts;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Accounts;

public sealed class SignInTests
{
    [Theory]
    [InlineData("/map?q=a&category=art", "/map?q=a&category=art")]
    [InlineData("/?city=София", "/?city=%D0%A1%D0%BE%D1%84%D0%B8%D1%8F")]
    [InlineData("https://elsewhere.example/", "/")]
    [InlineData("//elsewhere.example", "/")]
    [InlineData("/\\elsewhere.example", "/")]
    [InlineData("/\t/elsewhere.example", "/")]
    public async Task Sign_in_by_address_returns_only_to_a_local_page(string asked, string reached)
    {
        var person = await (await Sites.Members).NewMemberAsync();
        var answer = await person
            .Site.NewVisitor()
            .SubmitAsync(
                $"/account/sign-in?returnUrl={Uri.EscapeDataString(asked)}",
                "Sign in",
                new { login = $" {person.Email.ToUpperInvariant()} ", password = Person.GoodPassword }
            );
        Assert.Equal(reached, answer.RedirectedTo);
        Assert.Matches(
            "__Host-session=[^;]{43}; max-age=[0-9]+; path=/; secure; samesite=lax; httponly",
            answer.Header("Set-Cookie")
        );
    }

    [Fact]
    public async Task Pages_take_only_cookies_and_the_api_only_tokens_and_neither_is_stored()
    {
        var site = await Sites.Members;
        var person = await site.NewMemberAsync();
        var device = site.NewVisitor();
        var cookie = (
            await device.SubmitAsync(
                "/account/sign-in",
                "Sign in",
                new { login = person.Name, password = Person.GoodPassword }
            )
        )
            .Header("Set-Cookie")!
            .Split('=', ';')[1];
        var token = person.Api.Headers["Authorization"].Split(' ')[1];

        Assert.Equal(
            "Bearer",
            (await device.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized).Header("WWW-Authenticate")
        );
        (await site.Anyone.GetAsync("/api/v1/account", ("Authorization", $"Bearer {cookie}"))).Expect(
            HttpStatusCode.Unauthorized
        );
        Assert.Equal(
            "/account/sign-in?returnUrl=%2Faccount%2Fdata",
            (await person.Api.GetAsync("/account/data", ("Cookie", $"__Host-session={token}"))).RedirectedTo
        );
        Assert.DoesNotMatch(
            $"{cookie}|{token}",
            string.Concat(await site.SqlAsync<string>("select data::text from accounts.mt_doc_session"))
        );
        Assert.Contains("no-store", (await device.GetAsync("/")).Header("Cache-Control"));
    }

    [Fact]
    public async Task No_form_works_without_its_antiforgery_token()
    {
        var person = await (await Sites.Members).NewMemberAsync();
        var device = await person.SignInAsync();
        (
            await device.SubmitAsync(
                "/account/sign-out",
                "Sign out of this device",
                new { __RequestVerificationToken = "" }
            )
        ).Expect(HttpStatusCode.BadRequest);
        (await device.GetAsync("/account")).Expect(HttpStatusCode.OK);

        Assert.Equal("/", (await device.SubmitAsync("/account", "Sign out")).RedirectedTo);
        Assert.Equal(["token"], (await person.Api.JsonAsync("/api/v1/account/sessions")).Each<string>("kind"));
    }

    [Fact]
    public async Task Any_own_device_or_token_can_be_ended_and_no_one_else_s()
    {
        var site = await Sites.Members;
        var (person, stranger) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var (phone, laptop) = (await person.SignInAsync(), await person.SignInAsync());
        var token = (
            await laptop.SubmitAsync(
                "/account/sessions",
                "Create token",
                new { name = "<b>script</b>", password = Person.GoodPassword }
            )
        ).Page.Text(".secret");
        Task<Answer> UseAsync() => site.Anyone.GetAsync("/api/v1/account", ("Authorization", $"Bearer {token}"));
        (await UseAsync()).Expect(HttpStatusCode.OK);

        foreach (var id in (await person.Api.JsonAsync("/api/v1/account/sessions")).Each<string>("id"))
            (await stranger.Api.DeleteAsync($"/api/v1/account/sessions/{id}")).Expect(HttpStatusCode.NotFound);
        await laptop.SubmitAsync("/account/sessions", "End <b>script</b>");
        (await UseAsync()).Expect(HttpStatusCode.Unauthorized);
        (await person.Api.DeleteAsync("/api/v1/auth/token")).Expect(HttpStatusCode.NoContent);
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized);

        await laptop.SubmitAsync("/account/sessions", "End all others");
        Assert.Equal(
            (HttpStatusCode.Found, HttpStatusCode.OK),
            ((await phone.GetAsync("/account")).Status, (await laptop.GetAsync("/account")).Status)
        );
    }

    [Fact]
    public async Task A_new_role_or_a_suspension_counts_on_the_next_request()
    {
        var person = await (await Sites.Members).NewMemberAsync();
        var device = await person.SignInAsync();
        await person.ChangeStoredAsync(account => account.Role = Role.Admin);
        Assert.Equal("admin", (string?)(await person.Api.JsonAsync("/api/v1/account"))["role"]);

        await person.ChangeStoredAsync(account => account.IsSuspended = true);
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized);
        Assert.StartsWith("/account/sign-in", (await device.GetAsync("/account")).RedirectedTo);
        Assert.Contains("suspended", (await person.AskForTokenAsync()).Expect(HttpStatusCode.Forbidden).Text);
    }

    [Fact]
    public async Task The_sixth_failure_locks_the_password_alone_and_tells_only_the_owner_once()
    {
        var site = await Sites.Members;
        var person = await site.NewMemberAsync();
        await FailAsync(person, 5);
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);
        await FailAsync(person, 5);
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);

        var wrong = await FailAsync(person, 12);
        var (locked, unknown) = (await person.AskForTokenAsync(), await new Person(site, "nobody").AskForTokenAsync());
        Assert.Single(new[] { wrong, locked, unknown }.Select(answer => (answer.Status, answer.Text)).Distinct());
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.OK);

        var mail = await person.MailAsync("locked");
        await site.SettleAsync();
        Assert.Single(site.Mailbox.To(person.Email));
        Assert.Equal(6, System.Text.RegularExpressions.Regex.Count(mail.TextBody!, @"\d\d:\d\d:\d\d · \S+"));
        (await site.Anyone.PostAsync("/api/v1/auth/unlock", new { token = mail.Token() })).Expect(
            HttpStatusCode.NoContent
        );
        await FailAsync(person, 5);
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Locks_tokens_idle_devices_and_failures_all_end_with_time()
    {
        await using var site = await TestSite.StartAsync();
        var (person, victim) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var (used, idle) = (await person.SignInAsync(), await person.SignInAsync());
        await FailAsync(person, 6);
        await FailAsync(victim, 2);

        site.Clock.Advance(TimeSpan.FromMinutes(58));
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.Unauthorized);
        site.Clock.Advance(TimeSpan.FromMinutes(2));
        await FailAsync(person, 1);
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);

        site.Clock.Advance(TimeSpan.FromDays(20));
        (await used.GetAsync("/account")).Expect(HttpStatusCode.OK);
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.OK);
        site.Clock.Advance(TimeSpan.FromDays(20));
        (await used.GetAsync("/account")).Expect(HttpStatusCode.OK);
        (await idle.GetAsync("/account")).Expect(HttpStatusCode.Found);
        (await person.Api.GetAsync("/api/v1/account")).Expect(HttpStatusCode.Unauthorized);

        await site
            .Services.GetServices<IHostedService>()
            .OfType<ExpirySweeper>()
            .Single()
            .RunOnceAsync(CancellationToken.None);
        Assert.Equal(
            [1, 0, 0],
            await site.SqlAsync<long>(
                "select count(*) from accounts.mt_doc_session union all select count(*) from accounts.mt_doc_failedsignin union all select count(*) from accounts.mt_doc_mailedlink"
            )
        );
    }

    [Fact]
    public async Task With_two_steps_a_password_needs_a_fresh_code_or_an_unused_recovery_code()
    {
        var person = await (await Sites.Members).NewMemberAsync();
        var secret = (string)
            (await person.Api.PostAsync("/api/v1/account/two-step", new { password = Person.GoodPassword }))
                .Expect(HttpStatusCode.OK)
                .Json["secret"]!;
        var app = new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(secret));
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);
        (await person.Api.PostAsync("/api/v1/account/two-step/confirm", new { code = "nonsense" })).ErrorOf("code");
        var recovery = (
            await person.Api.PostAsync("/api/v1/account/two-step/confirm", new { code = app.ComputeTotp() })
        ).Json["codes"]!
            .AsArray()
            .GetValues<string>()
            .ToList();

        Assert.Contains(
            "Enter the code",
            (await person.AskForTokenAsync()).ErrorOf("code", HttpStatusCode.Unauthorized)
        );
        foreach (var code in new[] { app.ComputeTotp(DateTime.UtcNow.AddSeconds(30)), recovery[0].ToLowerInvariant() })
        {
            Assert.Empty(
                (await person.AskForTokenAsync("wrong", code)).Expect(HttpStatusCode.Unauthorized).Json[
                    "errors"
                ]!.AsObject()
            );
            (await person.AskForTokenAsync(code: code)).Expect(HttpStatusCode.OK);
            Assert.Contains(
                "used already",
                (await person.AskForTokenAsync(code: code)).ErrorOf("code", HttpStatusCode.Unauthorized)
            );
        }

        var renewed = (
            await person.Api.PostAsync(
                "/api/v1/account/two-step/recovery-codes",
                new { password = Person.GoodPassword }
            )
        ).Json["codes"]![0]!.ToString();
        for (var guess = 0; guess < 5; guess++)
            (await person.AskForTokenAsync(code: recovery[1])).Expect(HttpStatusCode.Unauthorized);
        (await person.AskForTokenAsync(code: renewed)).Expect(HttpStatusCode.Unauthorized);
        await person.Site.Anyone.PostAsync(
            "/api/v1/auth/unlock",
            new { token = (await person.MailAsync("locked")).Token() }
        );

        (await person.Api.PostAsync("/api/v1/account/two-step/off", new { password = Person.GoodPassword })).Expect(
            HttpStatusCode.NoContent
        );
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Unlocking_buys_no_more_guesses_at_the_code_and_a_left_set_up_expires()
    {
        await using var site = await TestSite.StartAsync();
        var person = await site.NewMemberAsync();
        var secret = (string)
            (await person.Api.PostAsync("/api/v1/account/two-step", new { password = Person.GoodPassword })).Json[
                "secret"
            ]!;
        var app = new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(secret));
        site.Clock.Advance(TimeSpan.FromMinutes(15));
        (await person.Api.PostAsync("/api/v1/account/two-step/confirm", new { code = app.ComputeTotp() })).Expect(
            HttpStatusCode.Conflict
        );

        await person.ChangeStoredAsync(account => account.HasTwoStep = true);
        for (var guess = 1; guess <= 10; guess++)
        {
            (await person.AskForTokenAsync(code: "nonsense")).Expect(HttpStatusCode.Unauthorized);
            if (guess == 6)
                await site.Anyone.PostAsync(
                    "/api/v1/auth/unlock",
                    new { token = (await person.MailAsync("locked")).Token() }
                );
        }

        (await person.AskForTokenAsync(code: app.ComputeTotp())).Expect(HttpStatusCode.TooManyRequests);
        site.Clock.Advance(TimeSpan.FromMinutes(1));
        (await person.AskForTokenAsync(code: app.ComputeTotp())).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task The_second_step_s_ticket_fits_only_the_account_whose_password_earned_it()
    {
        var site = await Sites.Members;
        var (person, other) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        await person.ChangeStoredAsync(account =>
            (account.HasTwoStep, account.AuthenticatorKey) = (true, "JBSWY3DPEHPK3PXP")
        );
        var device = site.NewVisitor();
        var step = (
            await device.SubmitAsync(
                "/account/sign-in",
                "Sign in",
                new { login = person.Name, password = Person.GoodPassword }
            )
        )
            .Expect(HttpStatusCode.OK)
            .Page;

        (await device.SubmitAsync(step, "Sign in", new { login = other.Name })).Expect(HttpStatusCode.Unauthorized);
        (await device.SubmitAsync(step, "Sign in", new { code = "" })).Expect(HttpStatusCode.Unauthorized);
        (await device.GetAsync("/account")).Expect(HttpStatusCode.Found);
    }

    private static async Task<Answer> FailAsync(Person person, int times) =>
        (await Task.WhenAll(Enumerable.Range(0, times).Select(_ => person.AskForTokenAsync("wrong"))))
            .Select(answer => answer.Expect(HttpStatusCode.Unauthorized))
            .ToList()[0];
}
