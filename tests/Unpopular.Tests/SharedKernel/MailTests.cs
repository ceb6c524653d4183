using AngleSharp.Html.Parser;
using MailKit.Security;
using Microsoft.Extensions.Configuration;
using MimeKit;
using Unpopular.Accounts.Mail;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.SharedKernel;

public sealed class MailTests
{
    [Fact]
    public async Task Mail_waits_for_a_server_that_is_down_and_arrives_once()
    {
        var quiet = new SiteOptions
        {
            Settings = { ["Logging:LogLevel:Wolverine"] = "None", ["Logging:LogLevel:Unpopular"] = "None" },
        };
        await using var site = await TestSite.StartAsync(quiet);
        await site.Mailbox.GoDownAsync();
        await site.RegisterAsync(email: "patient@example.org").ExpectAsync(HttpStatusCode.Created);
        await TestRun.Eventually(() => HasOneRetryAsync(site), "a retry to be stored");

        await site.Mailbox.ComeUpAsync();

        await site.Mailbox.WaitAsync("patient@example.org", "Verify");
        await site.SettleAsync();
        Assert.Single(site.Mailbox.To("patient@example.org"));
    }

    [Fact]
    public async Task Text_stays_text_in_the_subject()
    {
        var letter = new Letter(InEnglish("Hello\r\nBcc: other@example.org"), [InEnglish("A line.")]);

        var mail = await SendAsync(letter);

        Assert.Equal("Hello Bcc: other@example.org", mail.Subject);
        Assert.Empty(mail.Bcc);
    }

    [Fact]
    public async Task Text_stays_text_in_both_bodies()
    {
        var letter = new Letter(InEnglish("Hello"), [InEnglish(Sites.Markup)]);

        var mail = await SendAsync(letter);

        var html = new HtmlParser().ParseDocument(mail.HtmlBody!);
        Assert.StartsWith(Sites.Markup, mail.TextBody);
        Assert.Contains(Sites.Markup, html.Texts("p"));
    }

    [Fact]
    public async Task A_button_has_the_same_whole_address_in_both_bodies()
    {
        const string Path = "/a?b=1&c=2";
        var letter = new Letter(InEnglish("Hello"), [InEnglish("A line.")]) { Button = new(InEnglish("Open"), Path) };

        var mail = await SendAsync(letter);

        var html = new HtmlParser().ParseDocument(mail.HtmlBody!);
        Assert.Equal(TestSite.PublicUrl + Path, mail.Link());
        Assert.Equal(TestSite.PublicUrl + Path, html.Attribute("a", "href"));
    }

    [Theory]
    [InlineData("smtp.example.org", "587", SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.org", "25", SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.org", "465", SecureSocketOptions.SslOnConnect)]
    [InlineData("localhost", "25", SecureSocketOptions.None)]
    public void Mail_leaves_the_machine_only_encrypted(string host, string port, SecureSocketOptions expected)
    {
        using var configuration = new ConfigurationManager
        {
            ["Unpopular:Mail:Host"] = host,
            ["Unpopular:Mail:Port"] = port,
            ["Unpopular:Mail:From"] = "a@example.org",
        };

        var settings = MailSettings.Read(configuration);

        Assert.Equal(expected, settings.Security);
    }

    private static Phrase InEnglish(string text) => new("", text);

    private static async Task<bool> HasOneRetryAsync(TestSite site)
    {
        var retries = await site.CountRowsAsync("messages.wolverine_incoming_envelopes where status = 'Scheduled'");
        return retries == 1;
    }

    /// <summary>Sends a letter in English, and gives it as it arrives.</summary>
    private static async Task<MimeMessage> SendAsync(Letter letter)
    {
        var site = await Sites.Members;
        var address = $"{Person.NewName()}@example.org";

        await site.DeliverAsync(new SendMail(address, "en", letter));

        return await site.Mailbox.WaitAsync(address, subject: "");
    }
}
