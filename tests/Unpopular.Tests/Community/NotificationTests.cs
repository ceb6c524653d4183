using AngleSharp.Html.Parser;

namespace Unpopular.Tests.Community;

public sealed class NotificationTests : SharedSiteTest
{
    private AddedPlace _place;

    /// <summary>Owns the place, and gets no mail from any other test.</summary>
    private Person Member => _place.Owner;

    [Fact]
    public async Task The_author_of_a_comment_is_mailed_about_a_reply()
    {
        var othersPlace = await NewPlaceAsync();
        var comment = await Member.CommentAsync(othersPlace, "Хубаво е.");

        await Owner.CommentAsync(othersPlace, "Благодаря", comment);

        await Member.MailAsync("A reply to your comment");
    }

    [Fact]
    public async Task The_owner_is_mailed_a_new_comment_as_plain_text()
    {
        await Stranger.CommentAsync(_place, Sites.Markup);

        var mail = await Member.MailAsync("A new comment");

        var html = new HtmlParser().ParseDocument(mail.HtmlBody);
        Assert.Contains(Sites.Markup, html.Texts("p"));
        Assert.Empty(html.QuerySelectorAll("script"));
    }

    [Fact]
    public async Task Opening_the_link_to_unsubscribe_mutes_nothing()
    {
        var link = await UnsubscribeLinkAsync();

        await Site.Anyone.GetAsync(link).ExpectAsync(HttpStatusCode.OK);

        Assert.Empty(await MutedKindsAsync());
    }

    [Fact]
    public async Task A_damaged_link_to_unsubscribe_is_refused()
    {
        var link = await UnsubscribeLinkAsync();

        var answer = await Site.Anyone.PostAsync(link[..^3]);

        answer.Expect(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task One_click_stops_only_that_kind_of_mail()
    {
        await UnsubscribeFromCommentsAsync();

        await CommentThenSuggestAsync();

        await Member.MailAsync("suggested change");
        Assert.Single(Site.Mailbox.To(Member.Email, "comment"));
    }

    [Fact]
    public async Task The_bell_counts_even_muted_news_until_it_is_read()
    {
        await UnsubscribeFromCommentsAsync();
        await CommentThenSuggestAsync();
        var device = await Member.SignInAsync();

        var before = await device.PageAsync("/about");
        var news = await device.PageAsync("/notifications");
        var after = await device.PageAsync("/about");

        Assert.Equal("3", before.Text(".bell .count"));
        Assert.Equal($"A new comment on “{Sites.Markup}”", news.Texts(".rows a")[1]);
        Assert.Equal("", after.Text(".bell .count"));
    }

    [Fact]
    public async Task The_form_mutes_exactly_the_kinds_that_are_not_ticked()
    {
        await UnsubscribeFromCommentsAsync();
        var device = await Member.SignInAsync();

        await device.SubmitAsync("/notifications", "Save", new { mailed = "comment" }).RedirectsAsync();

        Assert.Equal(["reply", "suggestion"], await MutedKindsAsync());
    }

    private protected override async Task ArrangeAsync()
    {
        var member = await Site.NewMemberAsync();
        _place = await member.AddPlaceAsync(new { title = Sites.Markup, location = "42.5, 25.1" });
    }

    private async Task<List<string>> MutedKindsAsync()
    {
        var notifications = await Member.Api.JsonAsync("/api/v1/notifications");
        return [.. notifications["muted"].AsArray().GetValues<string>()];
    }

    /// <summary>Has a comment mailed to the member, and takes the link from the mail's headers.</summary>
    private async Task<string> UnsubscribeLinkAsync()
    {
        await Stranger.CommentAsync(_place, "Хубаво е.");
        var mail = await Member.MailAsync("A new comment");

        Assert.Equal("List-Unsubscribe=One-Click", mail.Headers["List-Unsubscribe-Post"]);
        return mail.Headers["List-Unsubscribe"].Trim('<', '>');
    }

    private async Task UnsubscribeFromCommentsAsync()
    {
        var link = await UnsubscribeLinkAsync();
        var oneClick = new FormUrlEncodedContent([new("List-Unsubscribe", "One-Click")]);
        await Site.Anyone.SendAsync(HttpMethod.Post, link, oneClick).ExpectAsync(HttpStatusCode.OK);
    }

    private async Task CommentThenSuggestAsync()
    {
        await Stranger.CommentAsync(_place, "Още нещо");
        await Site.SettleAsync();
        await _place.SuggestAsync(Stranger, new { city = "Ягода" });
        await Site.SettleAsync();
    }
}
