namespace Unpopular.Tests.Moderation;

public sealed class HideEverythingTests : SharedSiteTest
{
    private Person _spammer;
    private AddedPlace _theirs;
    private AddedPlace _others;

    [Fact]
    public async Task One_measure_hides_a_member_s_places_photos_and_comments()
    {
        await HideAllAsync();

        await Site.Anyone.GetAsync(_theirs.Api).ExpectAsync(HttpStatusCode.NotFound);
        Assert.Empty(await _others.PhotosAsync("id"));
        Assert.Empty(await CommentsAsync());
    }

    [Fact]
    public async Task One_measure_brings_it_all_back()
    {
        await HideAllAsync();

        await Moderator.ModerateAsync($"profile/{_spammer.Name}", "restore-all");

        await Site.Anyone.GetAsync(_theirs.Api).ExpectAsync(HttpStatusCode.OK);
        await Site.Anyone.GetAsync(Assert.Single(await _others.PhotosAsync("url"))).ExpectAsync(HttpStatusCode.OK);
        Assert.Equal(["Купете сега"], await CommentsAsync());
    }

    [Fact]
    public async Task What_was_hidden_for_its_own_reason_stays_hidden()
    {
        var rude = await _spammer.CommentAsync(_others, "Груб коментар");
        await Moderator.ModerateAsync($"comment/{rude}", "hide");
        await Moderator.ModerateAsync($"place/{_theirs.Id}", "hide");
        await HideAllAsync();

        await Moderator.ModerateAsync($"profile/{_spammer.Name}", "restore-all");

        await Site.Anyone.GetAsync(_theirs.Api).ExpectAsync(HttpStatusCode.NotFound);
        Assert.Equal(["Купете сега"], await CommentsAsync());
    }

    [Fact]
    public async Task It_settles_the_reports_on_all_that_it_hides()
    {
        await Stranger.ReportAsync("place", _theirs.Id).ExpectSuccessAsync();

        await HideAllAsync();

        var reviewed = await Moderator.Api.JsonAsync($"/api/v1/admin/content/place/{_theirs.Id}");
        Assert.Empty(reviewed["reports"].AsArray());
    }

    [Fact]
    public async Task The_member_gets_one_mail()
    {
        await HideAllAsync();

        await _spammer.MailAsync("Everything hidden");
        Assert.Single(Site.Mailbox.To(_spammer.Email, "hidden"));
    }

    private protected override async Task ArrangeAsync()
    {
        _spammer = await Site.NewMemberAsync();
        _theirs = await NewPlaceAsync(_spammer);
        _others = await NewPlaceAsync();
        await _spammer.CommentAsync(_others, "Купете сега");

        var merged = await NewPlaceAsync(_spammer);
        await merged.AddSmallPhotoAsync();
        await Moderator.MergeAsync(merged, into: _others);
    }

    private Task HideAllAsync() => Moderator.ModerateAsync($"profile/{_spammer.Name}", "hide-all");

    private Task<List<string>> CommentsAsync() => Site.Anyone.ListAsync<string>($"{_others.Api}/comments", "text");
}
