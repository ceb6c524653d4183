namespace Unpopular.Tests.Accounts;

public sealed class VerificationTests : SharedSiteTest
{
    [Fact]
    public async Task An_unverified_account_that_writes_on_a_page_is_asked_to_verify()
    {
        var answer = await UnverifiedDevice.SubmitAsync("/account", "Upload", new { file = Pictures.Make() });

        Assert.Equal("/account/unverified?returnUrl=%2Faccount", answer.RedirectedTo);
    }

    [Fact]
    public async Task An_unverified_account_is_told_that_it_can_only_browse()
    {
        var device = await Unverified.SignInAsync();

        var page = await device.PageAsync("/");

        Assert.Contains("you can only browse", page.Text(".banner"));
    }

    [Fact]
    public async Task An_account_writes_only_after_the_button_behind_its_mailed_link_is_pressed()
    {
        var person = await Site.NewUnverifiedAsync();
        var device = await person.SignInAsync();
        var mail = await person.MailAsync("Verify");
        var form = await device.PageAsync(mail.Link());

        var before = await person.UploadAvatarAsync();
        var pressed = await device.SubmitAsync(form, "Verify my address");
        var after = await person.UploadAvatarAsync();

        Assert.Contains("Verify your e-mail address first", before.Expect(HttpStatusCode.Forbidden).Text);
        Assert.Equal("/", pressed.RedirectedTo);
        after.Expect(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task A_verification_link_works_once()
    {
        var person = await Site.NewUnverifiedAsync();
        var device = Site.NewVisitor();
        var mail = await person.MailAsync("Verify");
        var form = await device.PageAsync(mail.Link());
        await device.SubmitAsync(form, "Verify my address").RedirectsAsync();

        var again = await device.SubmitAsync(form, "Verify my address");

        Assert.Contains("was used already", again.Expect(HttpStatusCode.BadRequest).Page.Text("[role=alert]"));
    }

    [Fact]
    public async Task A_mailed_link_ignores_the_host_header()
    {
        var visitor = Site.NewVisitor();
        visitor.Headers["Host"] = "forged.example";
        visitor.Headers["X-Forwarded-Host"] = "forged.example";
        var name = Person.NewName();

        await SignUpAsync(visitor, name, $"{name}@example.org");

        var mail = await Site.Mailbox.WaitAsync($"{name}@example.org", "Verify");
        Assert.StartsWith($"{TestSite.PublicUrl}/account/verify?", mail.Link());
    }

    [Fact]
    public async Task Mail_is_in_the_member_s_language_whoever_asks_for_it()
    {
        const string Address = "patnik@example.org";
        var bulgarian = Site.NewVisitor();
        bulgarian.Headers["Accept-Language"] = "bg";

        await SignUpAsync(bulgarian, "Пътник", Address);
        await Site.Anyone.PostAsync("/api/v1/auth/forgot-password", new { login = "пътник" }).ExpectSuccessAsync();

        await Site.Mailbox.WaitAsync(Address, "Потвърдете");
        var reset = await Site.Mailbox.WaitAsync(Address, "Нова парола");
        Assert.Contains("профила Пътник", reset.HtmlBody);
    }

    private static async Task SignUpAsync(Visitor visitor, string username, string email)
    {
        var fields = new
        {
            username,
            email,
            password = Person.GoodPassword,
        };
        await visitor.PostAsync("/api/v1/auth/register", fields).ExpectAsync(HttpStatusCode.Created);
    }
}
