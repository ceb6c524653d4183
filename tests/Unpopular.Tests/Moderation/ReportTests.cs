using System.Globalization;

namespace Unpopular.Tests.Moderation;

public sealed class ReportTests : SharedSiteTest
{
    private AddedPlace _place;

    [Theory]
    [InlineData(19, "20")]
    [InlineData(5_001, "5,000")]
    public async Task A_reason_of_the_wrong_length_is_refused_with_the_limit(int length, string limit)
    {
        var answer = await Stranger.ReportAsync("place", _place.Id, new string('я', length));

        Assert.Contains(limit, answer.ErrorOf("reason"));
    }

    [Fact]
    public async Task An_unknown_kind_of_target_is_refused()
    {
        var answer = await Stranger.ReportAsync("castle", 1);

        answer.ErrorOf("targetType");
    }

    [Fact]
    public async Task An_unknown_target_is_not_found()
    {
        var answer = await Stranger.ReportAsync("place", 987_654);

        answer.Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_unverified_account_cannot_report()
    {
        var answer = await Unverified.ReportAsync("place", _place.Id);

        answer.Expect(HttpStatusCode.Forbidden);
    }

    [Theory]
    [InlineData("place")]
    [InlineData("photo")]
    [InlineData("comment")]
    [InlineData("reply")]
    [InlineData("profile")]
    public async Task A_member_reports_a_target_once_however_its_id_is_written(string type)
    {
        var id = await NewTargetAsync(type);
        var idAsText = Convert.ToString(id, CultureInfo.InvariantCulture);

        var answers = await Task.WhenAll(Stranger.ReportAsync(type, id), Stranger.ReportAsync(type, idAsText));

        Assert.Equal([201, 409], answers.SortedStatuses());
    }

    [Fact]
    public async Task A_report_keeps_the_text_that_its_reporter_saw()
    {
        var comment = await Owner.CommentAsync(_place, "Купете си!");
        await Stranger.ReportAsync("comment", comment).ExpectSuccessAsync();

        await Owner.Api.PutAsync($"/api/v1/comments/{comment}", new { text = "Хубаво място." }).ExpectSuccessAsync();

        var review = await Moderator.Api.JsonAsync($"/api/v1/admin/content/comment/{comment}");
        Assert.Equal("Хубаво място.", (string?)review["content"]["text"]);
        Assert.Equal("Купете си!", (string?)review["reports"][0]["text"]);
        Assert.Equal(Stranger.Name, (string?)review["reports"][0]["reporter"]);
    }

    [Fact]
    public async Task A_report_keeps_a_photo_that_was_since_removed()
    {
        var photo = await NewTargetAsync("photo");
        await Stranger.ReportAsync("photo", photo).ExpectSuccessAsync();

        await Owner.Api.DeleteAsync($"{_place.Api}/photos/{photo}").ExpectSuccessAsync();

        var review = await ModeratorDevice.PageAsync($"/admin/content/photo/{photo}");
        Assert.StartsWith("data:image/webp", review.Attribute(".evidence", "src"));
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync();

    /// <summary>Gives the target's id, which is a number or a text.</summary>
    private async Task<object> NewTargetAsync(string type)
    {
        switch (type)
        {
            case "place":
                return _place.Id;
            case "photo":
                var photo = await _place.AddSmallPhotoAsync();
                return (string)photo["id"];
            case "comment":
                return await Owner.CommentAsync(_place, "Купете си!");
            case "reply":
                var parent = await Owner.CommentAsync(_place, "Купете си!");
                return await Owner.CommentAsync(_place, "Евтино!", parent);
            default:
                return Owner.Name;
        }
    }
}
