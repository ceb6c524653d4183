namespace Unpopular.Tests.Community;

public sealed class VoteTests : SharedSiteTest
{
    private AddedPlace _place;

    [Fact]
    public async Task The_same_vote_again_takes_it_back()
    {
        var comment = await Owner.CommentAsync(_place, "Коментар");

        int[] scores = [await VoteAsync(comment, 1), await VoteAsync(comment, 1), await VoteAsync(comment, 1)];

        Assert.Equal([1, 0, 1], scores);
    }

    [Fact]
    public async Task The_opposite_vote_replaces_the_first()
    {
        var comment = await Owner.CommentAsync(_place, "Коментар");
        await VoteAsync(comment, 1);

        var score = await VoteAsync(comment, -1);

        Assert.Equal(-1, score);
    }

    [Fact]
    public async Task No_one_votes_on_their_own_comment()
    {
        var comment = await Owner.CommentAsync(_place, "Коментар");

        var answer = await Owner.Api.PostAsync($"/api/v1/comments/{comment}/vote", new { value = 1 });

        answer.Expect(HttpStatusCode.Forbidden);
    }

    [Theory]
    [InlineData("highest", "liked last first disliked")]
    [InlineData("lowest", "disliked first last liked")]
    [InlineData("newest", "last disliked liked first")]
    [InlineData("oldest", "first liked disliked last")]
    public async Task Every_order_pages_without_gaps(string sort, string expected)
    {
        await Owner.CommentAsync(_place, "first");
        var liked = await Owner.CommentAsync(_place, "liked");
        var disliked = await Owner.CommentAsync(_place, "disliked");
        await Owner.CommentAsync(_place, "last");
        await VoteAsync(liked, 1);
        await VoteAsync(disliked, -1);

        var seen = new List<string>();
        await foreach (var page in Site.Anyone.PagesAsync($"{_place.Api}/comments?sort={sort}&limit=1"))
            seen.Add(page.Each<string>("text").Single());

        Assert.Equal(expected, string.Join(' ', seen));
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync();

    /// <summary>Gives the comment's new score.</summary>
    private async Task<int> VoteAsync(long comment, int value)
    {
        var answer = await Stranger
            .Api.PostAsync($"/api/v1/comments/{comment}/vote", new { value })
            .ExpectSuccessAsync();
        return (int)answer.Json["score"];
    }
}
