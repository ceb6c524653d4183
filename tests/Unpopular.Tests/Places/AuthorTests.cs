using Unpopular.Accounts.Contracts;

namespace Unpopular.Tests.Places;

/// <summary>How places follow what happens to their author's account.</summary>
public sealed class AuthorTests : SharedSiteTest
{
    private const string StaleName = "stale";

    private Person _author;
    private Guid _authorId;
    private AddedPlace _place;

    [Fact]
    public async Task A_place_shows_its_author_s_latest_name_even_if_an_older_one_arrives_late()
    {
        var rename = new { username = "Бродник", password = Person.GoodPassword };

        await _author.Api.PutAsync("/api/v1/account/username", rename).ExpectSuccessAsync();
        await Site.SettleAsync();
        await DeliverOldRenameAsync();

        var stored = await _place.ReadAsync();
        Assert.Equal("Бродник", (string?)stored["author"]);
    }

    [Fact]
    public async Task The_download_holds_all_that_the_author_contributed()
    {
        await _place.AddSmallPhotoAsync();
        await SuggestElsewhereAsync();

        var export = await _author.ExportAccountAsync();

        Assert.Contains("Стара чешма", export["places/places.json"]);
        Assert.Contains("Лична бележка", export["places/suggestions.json"]);
        Assert.Single(export.Keys, name => name.StartsWith("places/photos/", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_place_that_its_author_leaves_behind_is_by_a_former_member()
    {
        var photo = await _place.AddSmallPhotoAsync();

        await _author.DeleteAccountAsync(keepContent: true);
        await DeliverOldRenameAsync();

        await Site.Anyone.GetAsync(_place.Api).ExpectAsync(HttpStatusCode.OK);
        await Site.Anyone.GetAsync((string)photo["url"]).ExpectAsync(HttpStatusCode.OK);
        var page = await Site.Anyone.PageAsync(_place.Page);
        Assert.Contains("a former member", page.Text(".byline"));
    }

    [Fact]
    public async Task A_place_that_its_author_takes_along_goes_with_its_photo()
    {
        var photo = await _place.AddSmallPhotoAsync();

        await _author.DeleteAccountAsync(keepContent: false);

        await Site.Anyone.GetAsync(_place.Api).ExpectAsync(HttpStatusCode.NotFound);
        await Site.Anyone.GetAsync((string)photo["url"]).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_deleted_author_leaves_neither_a_name_nor_a_waiting_suggestion(bool keepContent)
    {
        var suggestion = await SuggestElsewhereAsync();

        await _author.DeleteAccountAsync(keepContent);
        await DeliverOldRenameAsync();

        var names = await Site.SqlAsync<string>("select name from places.mt_doc_contributor where name is not null");
        Assert.Equal([Owner.Name], names.Intersect([Owner.Name, _author.Name, StaleName]));

        var suggestions = await Owner.Api.JsonAsync("/api/v1/suggestions");
        var waitingIds = suggestions["waiting"].AsArray().Select(waiting => $"{waiting["id"]}");
        Assert.DoesNotContain(suggestion.IdInPath(), waitingIds);
    }

    private protected override async Task ArrangeAsync()
    {
        _author = await Site.NewMemberAsync();
        _authorId = await _author.IdAsync();
        _place = await _author.AddPlaceAsync();
    }

    private Task DeliverOldRenameAsync() =>
        Site.DeliverAsync(new MemberRenamed(_authorId, StaleName, DateTimeOffset.UnixEpoch));

    /// <summary>Suggests a change to a place of <c>Owner</c>, and checks that it waits there.</summary>
    private async Task<string> SuggestElsewhereAsync()
    {
        var othersPlace = await NewPlaceAsync();
        var suggestion = await othersPlace.SuggestAsync(_author, new { city = "Ягода", note = "Лична бележка" });

        var suggestions = await Owner.Api.JsonAsync("/api/v1/suggestions");
        Assert.Contains(suggestions["waiting"].AsArray(), waiting => $"{waiting["id"]}" == suggestion.IdInPath());
        return suggestion;
    }
}
