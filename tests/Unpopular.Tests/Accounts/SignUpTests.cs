using Konscious.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Accounts;

public sealed class SignUpTests
{
    [Theory]
    [InlineData("Мария", " МАРИЯ ")]
    [InlineData("Kopa", "Кора")]
    [InlineData("Ivan_0", "lvan_O")]
    [InlineData("Йордан", "И\u0306ордан")]
    [InlineData("maria_k", "maгia_k")]
    [InlineData("tamara", "tarnara")]
    public async Task A_name_that_looks_like_a_taken_one_is_taken(string first, string second)
    {
        var site = await Sites.Members;
        Assert.Equal(first, (string?)(await site.RegisterAsync(first)).Expect(HttpStatusCode.Created).Json["username"]);
        Assert.Contains("is taken", (await site.RegisterAsync(second)).ErrorOf("username", HttpStatusCode.Conflict));
    }

    [Fact]
    public async Task Of_many_who_want_one_name_or_address_at_once_only_one_gets_it()
    {
        var site = await Sites.Members;
        var byName = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(n => site.RegisterAsync(n % 2 == 0 ? "rush" : " RUSH"))
        );
        var byAddress = await Task.WhenAll(
            Enumerable
                .Range(0, 6)
                .Select(n => site.RegisterAsync(email: n % 2 == 0 ? "rush@example.org" : " Rush@EXAMPLE.org "))
        );
        Assert.All([byName, byAddress], answers =>
            Assert.Equal([201, 409, 409, 409, 409, 409], answers.Select(answer => (int)answer.Status).Order())
        );
    }

    [Theory]
    [InlineData("username", "я", "at least 2")]
    [InlineData("username", "a b", "letters")]
    [InlineData("username", "..", "letters")]
    [InlineData("username", "a\u200Bb", "letters")]
    [InlineData("username", "αλφα", "letters")]
    [InlineData("username", "adтin", "Do not mix")]
    [InlineData("username", "a\0b", "U+0000")]
    [InlineData("email", "nobody", "such as")]
    [InlineData("email", "Name <a@example.org>", "such as")]
    [InlineData("email", "a@example.org\r\nBcc: b", "such as")]
    [InlineData("email", "a@mailinator.com", "Disposable")]
    [InlineData("email", "a@sub.MAILINATOR.com", "Disposable")]
    [InlineData("password", "девет зна", "at least 10")]
    [InlineData("password", "👨‍👩‍👧‍👦👨‍👩‍👧‍👦", "at least 10")]
    [InlineData("password", "Password123", "too common")]
    [InlineData("password", "QWERTYUIOP", "too common")]
    public async Task A_bad_field_is_named_by_the_api_and_by_the_form_which_keeps_the_rest(
        string field,
        string value,
        string cause
    )
    {
        var site = await Sites.Members;
        string Given(string name, string fallback) => field == name ? value : fallback;
        var fields = new
        {
            username = Given("username", "unused"),
            email = Given("email", "unused@example.org"),
            password = Given("password", Person.GoodPassword),
        };
        Assert.Contains(cause, (await site.Anyone.PostAsync("/api/v1/auth/register", fields)).ErrorOf(field));

        var visitor = site.NewVisitor();
        var form = await visitor.PageAsync("/account/sign-up");
        site.Clock.TakeAMoment();
        var refused = (await visitor.SubmitAsync(form, "Create account", fields)).Expect(HttpStatusCode.BadRequest);
        Assert.Contains(cause, refused.Page.Text($"#{field}-about .field-error"));
        Assert.StartsWith("unused", refused.Page.Attribute(field == "email" ? "#username" : "#email", "value"));
        Assert.DoesNotContain(fields.password, refused.Text);
    }

    [Fact]
    public async Task A_password_may_hold_anything_up_to_128_characters_and_all_of_it_counts()
    {
        var site = await Sites.Members;
        var (person, password) = (new Person(site, Person.NewName()), $" \0<й😀{new string('ж', 123)}");
        Assert.Contains("At most 128", (await site.RegisterAsync(password: password + "ж")).ErrorOf("password"));
        (await site.RegisterAsync(person.Name, password: password)).Expect(HttpStatusCode.Created);

        (await person.AskForTokenAsync(password.Replace("й", "и\u0306"))).Expect(HttpStatusCode.OK);
        (await person.AskForTokenAsync(password[..^1])).Expect(HttpStatusCode.Unauthorized);
        (await person.AskForTokenAsync(password.Trim())).Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Passwords_are_Argon2id_as_another_library_computes_it_and_weaker_hashes_are_upgraded()
    {
        static string Phc(byte[] salt, int memory)
        {
            using var argon = new Argon2id(System.Text.Encoding.UTF8.GetBytes(Person.GoodPassword))
            {
                Salt = salt,
                MemorySize = memory,
                Iterations = 2,
                DegreeOfParallelism = 1,
            };
            return $"$argon2id$v=19$m={memory},t=2,p=1${Convert.ToBase64String(salt).TrimEnd('=')}${Convert.ToBase64String(argon.GetBytes(32)).TrimEnd('=')}";
        }

        var person = await (await Sites.Members).NewMemberAsync();
        await person.ChangeStoredAsync(account => account.PasswordHash = Phc(new byte[16], memory: 64));
        (await person.AskForTokenAsync()).Expect(HttpStatusCode.OK);
        var stored = (await person.ChangeStoredAsync(_ => { })).PasswordHash;
        Assert.Equal(Phc(Convert.FromBase64String(stored.Split('$')[4] + "=="), memory: 19_456), stored);
    }

    [Fact]
    public async Task An_account_writes_only_after_the_button_behind_its_mailed_link_is_pressed()
    {
        var site = await Sites.Members;
        var person = await site.NewUnverifiedAsync();
        var device = await person.SignInAsync();
        Task<Answer> WriteAsync() => person.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", Pictures.Make());
        var link = (await person.MailAsync("Verify")).Link();
        var form = await device.PageAsync(link);

        Assert.Contains("Verify your e-mail address first", (await WriteAsync()).Expect(HttpStatusCode.Forbidden).Text);
        Assert.Equal(
            "/account/unverified?returnUrl=%2Faccount",
            (await device.SubmitAsync("/account", "Upload", new { file = Pictures.Make() })).RedirectedTo
        );
        Assert.Contains("you can only browse", (await device.PageAsync("/")).Text(".banner"));

        Assert.Equal("/", (await device.SubmitAsync(form, "Verify my address")).RedirectedTo);
        (await WriteAsync()).Expect(HttpStatusCode.NoContent);
        Assert.Contains(
            "was used already",
            (await device.SubmitAsync(form, "Verify my address"))
                .Expect(HttpStatusCode.BadRequest)
                .Page.Text("[role=alert]")
        );
    }

    [Fact]
    public async Task Resending_has_a_cooldown_and_links_are_replaced_and_expire()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Unpopular:Passwords:MinimumLength"] = "15" } }
        );
        Assert.Contains("at least 15", (await site.RegisterAsync(password: "fourteen chars")).ErrorOf("password"));
        var person = await site.NewUnverifiedAsync();
        Task<Answer> VerifyAsync(MimeKit.MimeMessage mail) =>
            site.Anyone.PostAsync("/api/v1/auth/verify", new { token = mail.Token() });

        var first = await person.MailAsync("Verify");
        Assert.NotNull(
            (await person.Api.PostAsync("/api/v1/auth/verify/resend"))
                .Expect(HttpStatusCode.TooManyRequests)
                .Header("Retry-After")
        );
        site.Clock.Advance(TimeSpan.FromMinutes(1));
        (await person.Api.PostAsync("/api/v1/auth/verify/resend")).Expect(HttpStatusCode.NoContent);
        var second = await person.MailAsync("Verify", number: 2);
        (await VerifyAsync(first)).ErrorOf("token");
        (await site.Anyone.GetAsync(second.Link())).Expect(HttpStatusCode.OK);

        site.Clock.Advance(TimeSpan.FromDays(1));
        Assert.Contains("expired", (await VerifyAsync(second)).ErrorOf("token"));
    }

    [Fact]
    public async Task Mail_is_in_the_member_s_language_and_its_link_ignores_the_host_header()
    {
        var site = await Sites.Members;
        var visitor = site.NewVisitor();
        (visitor.Headers["Accept-Language"], visitor.Headers["Host"], visitor.Headers["X-Forwarded-Host"]) = (
            "bg",
            "forged.example",
            "forged.example"
        );
        await visitor.PostAsync(
            "/api/v1/auth/register",
            new
            {
                username = "Пътник",
                email = "patnik@example.org",
                password = Person.GoodPassword,
            }
        );
        Assert.StartsWith(
            $"{TestSite.PublicUrl}/account/verify?",
            (await site.Mailbox.WaitAsync("patnik@example.org", "Потвърдете")).Link()
        );

        await site.Anyone.PostAsync("/api/v1/auth/forgot-password", new { login = "пътник" });
        Assert.Contains("профила Пътник", (await site.Mailbox.WaitAsync("patnik@example.org", "Нова парола")).HtmlBody);
    }

    [Fact]
    public async Task A_form_that_is_instant_forged_stale_or_has_its_honeypot_filled_is_refused()
    {
        await using var site = await TestSite.StartAsync();
        var visitor = site.NewVisitor();
        var form = await visitor.PageAsync("/account/sign-up");
        var (username, email, password) = ("bot", "bot@example.org", Person.GoodPassword);
        async Task ExpectRefusedAsync(object fields) =>
            Assert.Contains(
                "as with a bot",
                (await visitor.SubmitAsync(form, "Create account", fields))
                    .Expect(HttpStatusCode.BadRequest)
                    .Page.Text("[role=alert]")
            );

        site.Clock.Advance(TimeSpan.FromHours(-1));
        await ExpectRefusedAsync(
            new
            {
                username,
                email,
                password,
            }
        );
        site.Clock.Advance(TimeSpan.FromHours(2));
        await ExpectRefusedAsync(
            new
            {
                username,
                email,
                password,
                website = "https://spam.example",
            }
        );
        await ExpectRefusedAsync(
            new
            {
                username,
                email,
                password,
                stamp = "2020-01-01T00:00:00Z",
            }
        );
        site.Clock.Advance(TimeSpan.FromDays(1));
        await ExpectRefusedAsync(
            new
            {
                username,
                email,
                password,
            }
        );
        site.Clock.Advance(TimeSpan.FromDays(-1));
        Assert.Equal(
            "/account/unverified",
            (
                await visitor.SubmitAsync(
                    form,
                    "Create account",
                    new
                    {
                        username,
                        email,
                        password,
                    }
                )
            ).RedirectedTo
        );
    }

    [Fact]
    public async Task Configured_outside_checks_are_asked_and_stop_no_one_when_they_are_down()
    {
        var isDown = false;
        await using var service = await StandIn.StartAsync(app =>
        {
            app.MapPost("/siteverify", (HttpRequest request) => isDown ? Results.StatusCode(502)
                : (request.Form["secret"], request.Form["sitekey"], request.Form["response"])
                == ("0xsecret", "site-key", "solved")
                    ? Results.Text("""{"success":true}""")
                : Results.Text("""{"success":false,"error-codes":["invalid-input-response"]}"""));
            app.MapGet("/api/check/the-token/{domain}", (string domain) =>
                isDown
                    ? Results.Text("<html>")
                    : Results.Json(new { name = domain, blocked = domain == "fresh.example" })
            );
        });
        await using var site = await TestSite.StartAsync(
            new()
            {
                Settings =
                {
                    ["Unpopular:HCaptcha:SiteKey"] = "site-key",
                    ["Unpopular:HCaptcha:Secret"] = "0xsecret",
                    ["Unpopular:HCaptcha:Url"] = service.Url,
                    ["Unpopular:IsTempMail:Token"] = "the-token",
                    ["Unpopular:IsTempMail:Url"] = service.Url,
                    ["Logging:LogLevel:Unpopular"] = "None",
                },
            }
        );

        var page = await site.Anyone.GetAsync("/account/sign-up");
        Assert.Equal("site-key", page.Page.Attribute(".h-captcha", "data-sitekey"));
        Assert.Contains("frame-src https://hcaptcha.com", page.Header("Content-Security-Policy"));
        Assert.DoesNotContain("hcaptcha", (await site.Anyone.GetAsync("/")).Header("Content-Security-Policy"));
        Assert.Contains("hcaptcha.com", (await site.Anyone.PageAsync("/privacy")).Texts("li strong"));

        (await site.RegisterAsync()).ErrorOf("captcha");
        (await site.RegisterAsync(captcha: "guessed")).ErrorOf("captcha");
        Assert.Contains(
            "Disposable",
            (await site.RegisterAsync(email: "a@fresh.example", captcha: "solved")).ErrorOf("email")
        );
        (await site.RegisterAsync(captcha: "solved")).Expect(HttpStatusCode.Created);
        isDown = true;
        (await site.RegisterAsync(email: "a@fresh.example", captcha: "unchecked")).Expect(HttpStatusCode.Created);
    }
}
