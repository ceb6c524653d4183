using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class FailedMessageTests
{
    [Fact]
    public async Task A_mail_that_failed_for_good_goes_out_when_an_admin_retries_it()
    {
        var quiet = new SiteOptions
        {
            Settings = { ["Logging:LogLevel:Default"] = "None", ["Logging:LogLevel:Unpopular"] = "None" },
        };
        await using var site = await TestSite.StartAsync(quiet);
        var admin = await site.NewMemberAsync(Role.Admin);
        var device = await admin.SignInAsync();

        await site.Mailbox.GoDownAsync();
        var member = await site.NewUnverifiedAsync();
        await TestRun.Eventually(() => UseUpRetriesAsync(admin), "the mail to fail for good");
        await site.Mailbox.ComeUpAsync();

        var page = await device.PageAsync("/admin/messages");
        await device.SubmitAsync(page, "Retry all").RedirectsAsync();

        Assert.Equal("SendMail", page.Text(".rows strong"));
        await member.MailAsync("Verify");
    }

    /// <summary>Spares the days of retries by making the next one the last. Says whether that one has failed.</summary>
    private static async Task<bool> UseUpRetriesAsync(Person admin)
    {
        await admin.Site.SqlAsync<int>(
            """
            update messages.wolverine_incoming_envelopes
            set attempts = 99, execution_time = now()
            where status = 'Scheduled'
            """
        );

        var failed = await admin.Api.JsonAsync("/api/v1/admin/messages");
        return (int)failed["total"] == 1;
    }
}
