namespace Unpopular.Tests.Community;

public sealed class CommentTests : SharedSiteTest
{
    private AddedPlace _place;

    public static TheoryData<string> BadTexts => [" ", new string('я', 2_001), "a\0b", "ебаси"];

    private Person Author => Owner;

    private string Comments => $"{_place.Api}/comments";

    [Theory]
    [MemberData(nameof(BadTexts))]
    public async Task A_text_that_breaks_a_rule_is_refused(string text)
    {
        var answer = await PostAsync(text);

        answer.ErrorOf("text");
    }

    [Fact]
    public async Task A_reply_to_an_unknown_comment_is_refused()
    {
        var answer = await PostAsync("Отговор", parentId: 999_999);

        answer.ErrorOf("parentId");
    }

    [Fact]
    public async Task A_double_submit_makes_one_comment()
    {
        var twice = await Task.WhenAll(PostAsync(Sites.Markup), PostAsync(Sites.Markup));

        Assert.Equal([201, 409], twice.SortedStatuses());
    }

    [Fact]
    public async Task A_reply_to_a_reply_stays_on_the_same_level()
    {
        var (root, reply) = await StartThreadAsync();

        var nested = await PostAsync(Sites.Markup, reply);

        Assert.Equal(root, (long)nested.Expect(HttpStatusCode.Created).Json["parentId"]);
    }

    [Fact]
    public async Task A_stranger_can_neither_edit_nor_delete_a_comment()
    {
        var comment = await Author.CommentAsync(_place, "Мое");

        var edit = await Stranger.Api.PutAsync($"/api/v1/comments/{comment}", new { text = "Чуждо" });
        var deletion = await Stranger.Api.DeleteAsync($"/api/v1/comments/{comment}");

        edit.Expect(HttpStatusCode.Forbidden);
        deletion.Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task A_comment_s_link_leads_to_its_whole_thread()
    {
        var (_, reply) = await StartThreadAsync();
        await Author.CommentAsync(_place, Sites.Markup, reply);

        var path = await Site.Anyone.GetAsync($"/comments/{reply}").RedirectsAsync();

        var page = await Site.Anyone.PageAsync(path);
        Assert.Equal([Sites.Markup, "Първи отговор", Sites.Markup], page.Texts(".comment-text"));
        Assert.Equal([Author.Name, Stranger.Name, Author.Name], page.Texts(".comment-author"));
    }

    [Fact]
    public async Task An_edited_comment_says_so()
    {
        var (_, reply) = await StartThreadAsync();

        await Stranger
            .Api.PutAsync($"/api/v1/comments/{reply}", new { text = "Поправен" })
            .ExpectAsync(HttpStatusCode.OK);

        var page = await Site.Anyone.PageAsync(_place.Page);
        Assert.Equal([Sites.Markup, "Поправен"], page.Texts(".comment-text"));
        Assert.EndsWith("edited", page.Text($"#comment-{reply} > header"));
    }

    [Fact]
    public async Task A_member_s_card_counts_comments_apart_from_replies()
    {
        var member = await Site.NewMemberAsync();
        var comment = await member.CommentAsync(_place, "Коментар");
        await member.CommentAsync(_place, "Отговор", comment);

        var card = await Site.Anyone.PageAsync($"/users/{member.Name}?handler=Card");

        Assert.Equal("0 places 0 likes 1 comment 1 reply 0 days with us", card.Text(".figures"));
    }

    [Fact]
    public async Task A_deleted_comment_with_replies_leaves_a_placeholder()
    {
        var (root, reply) = await StartThreadAsync();
        var ownReply = await Author.CommentAsync(_place, "Втори отговор", reply);

        await DeleteAsync(Author, root);
        await DeleteAsync(Author, ownReply);

        var comments = await Site.Anyone.JsonAsync(Comments);
        var placeholder = Assert.Single(comments["items"].AsArray());
        Assert.True((bool)placeholder["isDeleted"]);
        Assert.Equal("", (string?)placeholder["text"]);
        Assert.Null(placeholder["author"]);
        Assert.Single(placeholder["replies"].AsArray());
    }

    [Fact]
    public async Task A_placeholder_goes_with_its_last_reply()
    {
        var (root, reply) = await StartThreadAsync();
        await DeleteAsync(Author, root);

        await DeleteAsync(Stranger, reply);

        Assert.Empty(await Site.Anyone.ListAsync<long>(Comments, "id"));
    }

    [Fact]
    public async Task The_place_s_page_shows_five_replies_with_a_link_to_all()
    {
        await CommentWithRepliesAsync(replies: 7);

        var page = await Site.Anyone.PageAsync(_place.Page);
        var thread = await Site.Anyone.PageAsync(page.Attribute(".comment > p > a", "href"));

        Assert.Equal(5, page.Texts(".comment .comment").Count);
        Assert.Equal(7, thread.Texts(".comment .comment").Count);
    }

    [Fact]
    public async Task The_api_lists_all_the_replies_to_a_comment()
    {
        var comment = await CommentWithRepliesAsync(replies: 7);

        var replies = await Site.Anyone.ListAsync<long>($"{Comments}?parentId={comment}", "id");

        Assert.Equal(7, replies.Count);
    }

    // The place belongs to a third member, so that neither commenter has an owner's rights.
    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync(Moderator);

    private static Task<Answer> DeleteAsync(Person author, long comment) =>
        author.Api.DeleteAsync($"/api/v1/comments/{comment}").ExpectSuccessAsync();

    private Task<Answer> PostAsync(string text, long? parentId = null) =>
        Author.Api.PostAsync(Comments, new { text, parentId });

    /// <summary>The author comments, and a stranger replies.</summary>
    private async Task<(long Root, long Reply)> StartThreadAsync()
    {
        var root = await Author.CommentAsync(_place, Sites.Markup);
        var reply = await Stranger.CommentAsync(_place, "Първи отговор", root);
        return (root, reply);
    }

    private async Task<long> CommentWithRepliesAsync(int replies)
    {
        var comment = await Author.CommentAsync(_place, "Коментар");
        for (var i = 0; i < replies; i++)
            await Stranger.CommentAsync(_place, $"Отговор {i}", comment);

        return comment;
    }
}
