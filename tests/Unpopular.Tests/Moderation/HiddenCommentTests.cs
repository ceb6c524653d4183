namespace Unpopular.Tests.Moderation;

public sealed class HiddenCommentTests : SharedSiteTest
{
    private AddedPlace _place;
    private long _comment;

    [Fact]
    public async Task Only_the_replies_to_a_hidden_comment_are_shown()
    {
        await ModerateAsync("hide");

        var page = await Site.Anyone.PageAsync(_place.Page);

        Assert.Equal(["Не е така."], page.Texts(".comment-text"));
    }

    [Fact]
    public async Task Its_author_cannot_edit_a_hidden_comment()
    {
        await ModerateAsync("hide");

        var answer = await Owner.Api.PutAsync($"/api/v1/comments/{_comment}", new { text = "Пак аз" });

        answer.Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_moderator_finds_a_hidden_comment_by_searching()
    {
        var disputed = await Owner.CommentAsync(_place, "Спорно твърдение");
        await Moderator.ModerateAsync($"comment/{disputed}", "hide");

        var areHidden = await Moderator.Api.ListAsync<bool>("/api/v1/admin/comments?q=СПОРНО", "isHidden");

        Assert.Equal([true], areHidden);
    }

    [Fact]
    public async Task A_restored_comment_comes_back_to_its_spot()
    {
        var before = await Site.Anyone.TextAsync($"{_place.Api}/comments");
        await ModerateAsync("hide");

        await ModerateAsync("restore");

        Assert.Equal(before, await Site.Anyone.TextAsync($"{_place.Api}/comments"));
    }

    private protected override async Task ArrangeAsync()
    {
        _place = await NewPlaceAsync();
        _comment = await Owner.CommentAsync(_place, "Водата е лековита.");
        await Stranger.CommentAsync(_place, "Не е така.", _comment);
    }

    private Task ModerateAsync(string measure) => Moderator.ModerateAsync($"comment/{_comment}", measure);
}
