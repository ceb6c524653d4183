using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

/// <summary>Each test starts with three reported comments in the queue, and leaves it empty.</summary>
public sealed class ReportQueueTests(ReportQueueTests.Parties parties)
    : IClassFixture<ReportQueueTests.Parties>,
        IAsyncLifetime
{
    private const int Dismissed = -1;

    private AddedPlace _place;
    private long _rude;
    private long _fine;
    private long _spam;

    private TestSite Site => parties.Site;

    private Person Moderator => parties.Moderator;

    public async ValueTask InitializeAsync()
    {
        // With one title for all, the place would count as a double submit of an earlier test's.
        _place = await parties.Author.AddPlaceAsync(
            new { title = $"Чешма {Guid.NewGuid():N}", location = "42.5,25.5" }
        );
        _rude = await ReportedCommentAsync("Грубо");
        _fine = await ReportedCommentAsync("Прилично");
        _spam = await ReportedCommentAsync(Sites.Markup);

        // A second report does not move a comment in the queue.
        await parties.SecondReporter.ReportAsync("comment", _rude).ExpectSuccessAsync();
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var comment in await QueueAsync("view=all"))
            await TryToPrioritiseAsync(comment, Dismissed).ExpectSuccessAsync();

        await Site.SettleAsync();
    }

    [Fact]
    public async Task The_queue_lists_each_target_once_by_its_first_report()
    {
        var queue = await QueueAsync("sort=newest");

        Assert.Equal([_spam, _fine, _rude], queue);
    }

    [Fact]
    public async Task The_queue_s_page_shows_markup_as_text()
    {
        var device = await Moderator.SignInAsync();

        var page = await device.PageAsync("/admin/reports?view=all");

        Assert.Contains(Sites.Markup, page.Texts("article h2"));
    }

    [Theory]
    [InlineData(-2)]
    [InlineData(1.5)]
    public async Task A_priority_is_a_whole_number_from_minus_one(double priority)
    {
        var answer = await TryToPrioritiseAsync(_rude, priority);

        answer.ErrorOf("priority");
    }

    [Fact]
    public async Task Prioritised_targets_move_to_a_view_of_their_own_with_the_highest_first()
    {
        await PrioritiseAsync(_rude, 3);
        await PrioritiseAsync(_spam, 1_000_000);

        Assert.Equal([_fine], await QueueAsync(""));
        Assert.Equal([_spam, _rude], await QueueAsync("view=prioritised"));
        Assert.Equal([_rude, _fine, _spam], await QueueAsync("view=all&sort=oldest"));
    }

    [Fact]
    public async Task Only_the_reporter_is_told_of_a_dismissal()
    {
        var comment = await ReportedCommentAsync("Невинно");

        await PrioritiseAsync(comment, Dismissed);

        var mail = await parties.Reporter.MailAsync("Невинно");
        Assert.Contains("Left as it is", mail.TextBody);
        Assert.Empty(Site.Mailbox.To(parties.Author.Email, "Невинно"));
    }

    [Fact]
    public async Task A_dismissed_target_can_be_reported_again()
    {
        await PrioritiseAsync(_fine, Dismissed);

        var answer = await parties.Reporter.ReportAsync("comment", _fine);

        answer.Expect(HttpStatusCode.Created);
    }

    [Fact]
    public async Task A_measure_needs_a_reason()
    {
        var withoutReason = new { measure = "edit", text = "Меко" };

        var answer = await Moderator.Api.PostAsync($"/api/v1/admin/content/comment/{_rude}", withoutReason);

        answer.ErrorOf("reason");
    }

    [Fact]
    public async Task A_later_reporter_is_told_of_a_measure_too()
    {
        var comment = await ReportedCommentAsync("Обидно");
        await parties.SecondReporter.ReportAsync("comment", comment).ExpectSuccessAsync();

        await Moderator.ModerateAsync($"comment/{comment}", "edit", "Меко");

        var mail = await parties.SecondReporter.MailAsync("Обидно");
        Assert.Contains("Edited", mail.TextBody);
    }

    [Fact]
    public async Task The_author_is_told_the_reason_for_a_measure()
    {
        var comment = await ReportedCommentAsync("Купете си");

        await Moderator.ModerateAsync($"comment/{comment}", "delete");

        var mail = await parties.Author.MailAsync("Купете си");
        Assert.Contains("Deleted", mail.Subject);
        Assert.Contains("Реклама", mail.TextBody);
    }

    [Fact]
    public async Task What_is_decided_leaves_the_queue_as_it_takes_effect()
    {
        await DecideAllAsync();

        var comments = await Site.Anyone.ListAsync<string>($"{_place.Api}/comments?sort=oldest", "text");
        Assert.Equal(["Меко", "Прилично"], comments);
        Assert.Empty(await QueueAsync("view=all"));
    }

    [Fact]
    public async Task The_log_keeps_every_decision_even_after_the_place_is_deleted()
    {
        var earlier = await LogAsync();
        await PrioritiseAsync(_rude, 3);
        await PrioritiseAsync(_spam, 1_000_000);
        await DecideAllAsync();

        await Moderator.Api.DeleteAsync(_place.Api).ExpectSuccessAsync();
        await Site.SettleAsync();

        var log = await LogAsync();
        var entries = log.Where(entry => !earlier.Any(old => JsonNode.DeepEquals(old, entry))).ToList();
        string[] latestFirst = ["delete", "delete", "edit", "dismiss", "prioritise", "prioritise"];
        Assert.Equal(latestFirst, entries.Select(entry => (string)entry["measure"]));

        var edit = entries[2];
        Assert.Equal(Moderator.Name, (string?)edit["actor"]);
        Assert.Equal("Грубо", (string?)edit["subject"]);
        Assert.Equal("Реклама", (string?)edit["reason"]);
    }

    private async Task<long> ReportedCommentAsync(string text)
    {
        var comment = await parties.Author.CommentAsync(_place, text);
        await parties.Reporter.ReportAsync("comment", comment).ExpectSuccessAsync();
        return comment;
    }

    private async Task<List<long>> QueueAsync(string query)
    {
        var ids = await Moderator.Api.ListAsync<string>($"/api/v1/admin/reports?{query}", "targetId");
        return ids.ConvertAll(long.Parse);
    }

    private async Task<JsonArray> LogAsync()
    {
        var log = await Moderator.Api.JsonAsync("/api/v1/admin/log");
        return log["items"].AsArray();
    }

    private Task<Answer> TryToPrioritiseAsync(long comment, double priority) =>
        Moderator.Api.PutAsync($"/api/v1/admin/content/comment/{comment}/priority", new { priority });

    private async Task PrioritiseAsync(long comment, int priority)
    {
        await TryToPrioritiseAsync(comment, priority).ExpectSuccessAsync();
        await Site.SettleAsync();
    }

    private async Task DecideAllAsync()
    {
        await PrioritiseAsync(_fine, Dismissed);
        await Moderator.ModerateAsync($"comment/{_rude}", "edit", "Меко");
        await Moderator.ModerateAsync($"comment/{_spam}", "delete");
    }

    public sealed class Parties : Fixture
    {
        internal Person Author { get; private set; }

        internal Person Reporter { get; private set; }

        internal Person SecondReporter { get; private set; }

        internal Person Moderator { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            Author = await Site.NewMemberAsync();
            Reporter = await Site.NewMemberAsync();
            SecondReporter = await Site.NewMemberAsync();
            Moderator = await Site.NewMemberAsync(Role.Moderator);
        }
    }
}
