namespace Unpopular.Tests.Places;

public sealed class SuggestionTests : SharedSiteTest
{
    private static readonly object NewCity = new { city = "Ягода" };

    private AddedPlace _place;

    [Fact]
    public async Task A_suggestion_that_changes_nothing_is_refused()
    {
        var answer = await Stranger.Api.PostAsync($"{_place.Api}/suggestions", new { title = "Стара чешма" });

        answer.Expect(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task The_same_change_again_is_the_same_suggestion()
    {
        var first = await _place.SuggestAsync(Stranger, new { city = "Ягода", note = "Видях табелата." });

        var second = await _place.SuggestAsync(Stranger, NewCity);

        Assert.Equal(first, second);
    }

    [Fact]
    public async Task The_owner_is_mailed_the_note_as_plain_text()
    {
        var owner = await Site.NewMemberAsync();
        var place = await NewPlaceAsync(owner);

        await place.SuggestAsync(Stranger, new { city = "Ягода", note = Sites.Markup });

        var mail = await owner.MailAsync("suggested change");
        Assert.Contains("&lt;script&gt;", mail.HtmlBody);
    }

    [Fact]
    public async Task Only_the_suggested_fields_apply()
    {
        var suggestion = await _place.SuggestAsync(Stranger, NewCity);
        await _place.EditAsync(new { title = "Нова чешма", version = 1 });

        await Owner.AcceptAsync(suggestion).ExpectAsync(HttpStatusCode.OK);

        var stored = await _place.ReadAsync();
        Assert.Equal("Нова чешма", (string?)stored["title"]);
        Assert.Equal("Ягода", (string?)stored["city"]);
    }

    [Fact]
    public async Task Accepting_twice_makes_one_version_with_one_mail()
    {
        var suggester = await Site.NewMemberAsync();
        var suggestion = await _place.SuggestAsync(suggester, NewCity);

        var answers = await Task.WhenAll(Owner.AcceptAsync(suggestion), Owner.AcceptAsync(suggestion));
        await Site.SettleAsync();

        Assert.Equal([200, 200], answers.SortedStatuses());
        var stored = await _place.ReadAsync();
        Assert.Equal(2, (int)stored["version"]);
        await suggester.MailAsync("was accepted");
        Assert.Single(Site.Mailbox.To(suggester.Email));
    }

    [Fact]
    public async Task An_accepted_suggestion_cannot_be_rejected()
    {
        var suggestion = await _place.SuggestAsync(Stranger, NewCity);
        await Owner.AcceptAsync(suggestion).ExpectSuccessAsync();

        var answer = await Owner.RejectAsync(suggestion);

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task The_history_credits_the_suggester()
    {
        await _place.AcceptFromAsync(Stranger, NewCity);

        var authors = await Owner.Api.ListAsync<string>($"{_place.Api}/revisions", "author");

        Assert.Equal(Stranger.Name, authors[0]);
    }

    [Fact]
    public async Task The_suggester_sees_what_became_of_the_suggestion()
    {
        var suggester = await Site.NewMemberAsync();
        var device = await suggester.SignInAsync();
        await _place.AcceptFromAsync(suggester, NewCity);

        var page = await device.PageAsync("/account/suggestions");

        Assert.Equal("accepted", page.Text(".rows .tag"));
    }

    [Fact]
    public async Task A_suggestion_from_an_old_version_reveals_nothing_of_it()
    {
        await _place.EditAsync(new { description = "Поправено.", version = 1 });

        var path = await _place.SuggestAsync(Stranger, new { description = "Друго.", version = 1 });

        var suggestion = await Stranger.Api.JsonAsync(path);
        var change = Assert.Single(suggestion["changes"].AsArray());
        Assert.Equal("Поправено.", (string?)change["before"]);
    }

    [Fact]
    public async Task A_field_that_has_changed_since_is_a_conflict()
    {
        var suggestion = await _place.SuggestAsync(Stranger, new { title = "На госта", price = "high" });
        await _place.EditAsync(new { title = "На собственика", version = 1 });

        var answer = await Owner.AcceptAsync(suggestion);

        answer.ErrorOf("title", HttpStatusCode.Conflict);
    }

    [Theory]
    [InlineData("current", "На собственика")]
    [InlineData("suggested", "На госта")]
    public async Task The_owner_settles_a_conflict_on_the_page(string choice, string title)
    {
        var suggestion = await _place.SuggestAsync(Stranger, new { title = "На госта", price = "high" });
        var stalePage = await OwnerDevice.PageAsync(suggestion.AsPage());
        await _place.EditAsync(new { title = "На собственика", version = 1 });

        var conflict = await OwnerDevice.SubmitAsync(stalePage, "Accept").ExpectAsync(HttpStatusCode.Conflict);
        await OwnerDevice.SubmitAsync(conflict.Page, "Accept", new { conflicts = choice }).RedirectsAsync();

        Assert.Equal("Conflict. It has since become: На собственика", conflict.Page.Text(".differences .notice"));
        var stored = await _place.ReadAsync();
        Assert.Equal(title, (string?)stored["title"]);
        Assert.Equal("high", (string?)stored["price"]);
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync();
}
