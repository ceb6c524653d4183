using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

/// <summary>What concerns a moderator is decided by someone else.</summary>
public sealed class OwnCaseTests : SharedSiteTest
{
    private AddedPlace _place;

    private Person Reported => _place.Owner;

    private string Content => $"/api/v1/admin/content/place/{_place.Id}";

    [Theory]
    [InlineData("hide")]
    [InlineData("delete")]
    public async Task A_moderator_cannot_restore_their_own_place(string measure)
    {
        await Moderator.ModerateAsync($"place/{_place.Id}", measure);

        await Reported.Api.PostAsync(Content, new { measure = "restore" }).ExpectAsync(HttpStatusCode.Forbidden);
        var fromBin = await Reported.Api.PostAsync($"{_place.Api}/restore");

        Assert.True(fromBin.IsClientError);
        await Site.Anyone.GetAsync(_place.Api).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_moderator_cannot_restore_their_own_comment()
    {
        var id = await Reported.CommentAsync(_place, "Мой коментар");
        await Moderator.ModerateAsync($"comment/{id}", "hide");

        var answer = await Reported.Api.PostAsync($"/api/v1/admin/content/comment/{id}", new { measure = "restore" });

        answer.Expect(HttpStatusCode.Forbidden);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public async Task A_moderator_cannot_dismiss_or_rank_reports_against_themselves(int priority) =>
        await Reported.Api.PutAsync($"{Content}/priority", new { priority }).ExpectAsync(HttpStatusCode.Forbidden);

    [Fact]
    public async Task A_moderator_sees_no_report_against_themselves()
    {
        var own = await Reported.Api.JsonAsync(Content);
        var queue = await Reported.Api.ListAsync<string>("/api/v1/admin/reports?sort=newest", "targetId");

        Assert.Empty(own["reports"].AsArray());
        Assert.DoesNotContain($"{_place.Id}", queue);
    }

    [Fact]
    public async Task A_moderator_s_measure_on_their_own_content_leaves_its_reports_open()
    {
        await Reported.ModerateAsync($"place/{_place.Id}", "hide");

        var reviewed = await Moderator.Api.JsonAsync(Content);

        Assert.Equal(Stranger.Name, (string)Assert.Single(reviewed["reports"].AsArray())["reporter"]);
    }

    [Fact]
    public async Task An_admin_decides_their_own_case_but_is_not_told_who_reported()
    {
        var own = await NewPlaceAsync(Admin);
        await Stranger.ReportAsync("place", own.Id).ExpectSuccessAsync();
        var path = $"/api/v1/admin/content/place/{own.Id}";

        var reviewed = await Admin.Api.JsonAsync(path);

        Assert.Null(Assert.Single(reviewed["reports"].AsArray())["reporter"]);
        await Admin.Api.PutAsync($"{path}/priority", new { priority = -1 }).ExpectSuccessAsync();
    }

    private protected override async Task ArrangeAsync()
    {
        _place = await NewPlaceAsync(await Site.NewMemberAsync(Role.Moderator));
        await Stranger.ReportAsync("place", _place.Id).ExpectSuccessAsync();
    }
}
