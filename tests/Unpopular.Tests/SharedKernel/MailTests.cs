using AngleSharp.Html.Parser;
using MailKit.Security;
using Microsoft.Extensions.Configuration;
using Unpopular.Accounts.Mail;
using Unpopular.SharedKernel.Mail;
using Wolverine;

namespace Unpopular.Tests.SharedKernel;

public sealed class MailTests
{
    [Fact]
    public async Task Mail_waits_for_a_server_that_is_down_and_arrives_once()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Logging:LogLevel:Wolverine"] = "None", ["Logging:LogLevel:Unpopular"] = "None" } }
        );
        await site.Mailbox.GoDownAsync();
        (await site.RegisterAsync(email: "patient@example.org")).Expect(HttpStatusCode.Created);
        await TestRun.Eventually(
            async () =>
                (
                    await site.SqlAsync<long>(
                        "select count(*) from messages.wolverine_incoming_envelopes where status = 'Scheduled'"
                    )
                ).Single() == 1,
            "a retry to be stored"
        );

        await site.Mailbox.ComeUpAsync();
        await site.Mailbox.WaitAsync("patient@example.org", "Verify");
        await site.SettleAsync();
        Assert.Single(site.Mailbox.To("patient@example.org"));
    }

    [Fact]
    public async Task Text_stays_text_in_the_subject_and_in_both_bodies()
    {
        var site = await Sites.Members;
        var letter = new Letter(new("", "Hello\r\nBcc: other@example.org"), [new("", Sites.Markup)])
        {
            Button = new(new("", "Open"), "/a?b=1&c=2"),
        };
        await site.InScopeAsync(
            async (IMessageBus bus) =>
            {
                await bus.PublishAsync(new SendMail("reader@example.org", "en", letter));
                return true;
            }
        );

        var mail = await site.Mailbox.WaitAsync("reader@example.org", "Hello");
        var html = new HtmlParser().ParseDocument(mail.HtmlBody!);
        Assert.Equal(("Hello Bcc: other@example.org", 0), (mail.Subject, mail.Bcc.Count));
        Assert.StartsWith(Sites.Markup, mail.TextBody);
        Assert.Contains(Sites.Markup, html.Texts("p"));
        Assert.Equal(
            [$"{TestSite.PublicUrl}/a?b=1&c=2"],
            new[] { mail.Link(), html.Attribute("a", "href") }.Distinct()
        );
    }

    [Theory]
    [InlineData("smtp.example.org", "587", SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.org", "25", SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.org", "465", SecureSocketOptions.SslOnConnect)]
    [InlineData("localhost", "25", SecureSocketOptions.None)]
    public void Mail_leaves_the_machine_only_encrypted(string host, string port, SecureSocketOptions expected) =>
        Assert.Equal(
            expected,
            MailSettings
                .Read(
                    new ConfigurationBuilder()
                        .AddInMemoryCollection([
                            new("Unpopular:Mail:Host", host),
                            new("Unpopular:Mail:Port", port),
                            new("Unpopular:Mail:From", "a@example.org"),
                        ])
                        .Build()
                )
                .Security
        );
}
