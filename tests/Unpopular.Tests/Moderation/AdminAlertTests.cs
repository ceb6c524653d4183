using Microsoft.Extensions.DependencyInjection;
using Unpopular.Host.Backups;
using Unpopular.Host.Database;
using Unpopular.Moderation.Alerts;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class AdminAlertTests : IAsyncLifetime
{
    private const string Subject = "needs your attention";

    private TestSite _site;
    private Person _admin;

    public async ValueTask InitializeAsync()
    {
        var options = new SiteOptions { Settings = { ["Unpopular:Moderation:PlacesToApprove"] = "1" } };
        _site = await TestSite.StartAsync(options);
        _admin = await _site.NewMemberAsync(Role.Admin);
    }

    public ValueTask DisposeAsync() => _site.DisposeAsync();

    [Fact]
    public async Task A_flood_is_one_mail_and_what_follows_waits_an_hour()
    {
        var place = await _admin.AddPlaceAsync();
        await ReportAsync(place, times: 3);
        await _site.AddPlaceOfNewMemberAsync();

        var first = await MailsAfterAsync(TimeSpan.Zero);
        await ReportAsync(place, times: 1);
        var withinHour = await MailsAfterAsync(TimeSpan.FromMinutes(50));
        var afterHour = await MailsAfterAsync(TimeSpan.FromMinutes(11));
        var withoutNews = await MailsAfterAsync(TimeSpan.FromDays(1));

        Assert.Matches(@"Open reports: 3\s+Places to approve: 1", Assert.Single(first));
        Assert.Single(withinHour);
        Assert.Contains("Open reports: 4", afterHour[1]);
        Assert.Equal(2, withoutNews.Count);
    }

    [Fact]
    public async Task A_failed_backup_is_told()
    {
        var settings = new BackupSettings(
            Path.Combine(_site.Data.Write("file", ""), "inside"),
            TimeSpan.FromDays(1),
            2
        );
        using var backups = ActivatorUtilities.CreateInstance<ScheduledBackups>(_site.Services, settings);

        await Assert.ThrowsAnyAsync<IOException>(() => backups.RunOnceAsync(CancellationToken.None));
        await _site.SettleAsync();

        Assert.Contains("A backup could not be written", Assert.Single(await MailsAfterAsync(TimeSpan.Zero)));
    }

    [Fact]
    public async Task A_failed_erasure_is_told_and_never_expires_as_failed_mail_does()
    {
        await StoreDeadLetterAsync("Unpopular.Accounts.Contracts.AccountDeleted", "now() + interval '1 day'");
        await StoreDeadLetterAsync("Unpopular.Accounts.Mail.SendMail", "now() + interval '100 years'");

        await _site.RunNowAsync<DeadLetterSweeper>();

        var expiring = await _site.SqlAsync<string>(
            $"select message_type from {MessageTables.DeadLetters} where expires < now() + interval '8 days'"
        );
        Assert.EndsWith("SendMail", Assert.Single(expiring));
        Assert.Contains("Failed messages and mail: 2", Assert.Single(await MailsAfterAsync(TimeSpan.Zero)));
    }

    private Task<List<int>> StoreDeadLetterAsync(string type, string expires) =>
        _site.SqlAsync<int>(
            $"""
            insert into {MessageTables.DeadLetters} (id, body, message_type, received_at, replayable, expires)
            values (gen_random_uuid(), '', '{type}', 'local://queue', false, {expires})
            """
        );

    private async Task ReportAsync(AddedPlace place, int times)
    {
        for (var i = 0; i < times; i++)
        {
            var reporter = await _site.NewMemberAsync();
            await reporter.ReportAsync("place", place.Id).ExpectSuccessAsync();
        }
    }

    private async Task<List<string>> MailsAfterAsync(TimeSpan time)
    {
        _site.Clock.Advance(time);
        await _site.RunNowAsync<AdminAlerts>();
        return _site.Mailbox.To(_admin.Email, Subject).ConvertAll(mail => mail.TextBody);
    }
}
