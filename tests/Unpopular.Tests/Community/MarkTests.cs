using Unpopular.Community.Contracts;

namespace Unpopular.Tests.Community;

public sealed class MarkTests : SharedSiteTest
{
    [Fact]
    public async Task Fifty_likes_at_once_from_ten_accounts_are_ten_everywhere_whatever_the_events_do()
    {
        var owner = await Site.NewMemberAsync();
        var place = await owner.AddPlaceAsync();
        var newFans = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Site.NewMemberAsync()));
        Person[] fans = [Owner, Stranger, Moderator, Admin, .. newFans];
        var presses = Enumerable.Repeat(fans, 5).SelectMany(round => round);

        var answers = await Task.WhenAll(presses.Select(fan => fan.Api.PutAsync($"{place.Api}/like", new { })));
        await Site.SettleAsync();

        // The latest count arrives again, and then an older one.
        await Site.DeliverAsync(new LikesCounted(place.Id, 10, 10));
        await Site.DeliverAsync(new LikesCounted(place.Id, 3, 3));

        Assert.All(answers, answer => Assert.True((bool)answer.Expect(HttpStatusCode.OK).Json["liked"]));
        await AssertLikesEverywhereAsync(place, 10);
    }

    [Fact]
    public async Task A_like_is_no_new_version_of_the_place()
    {
        var place = await NewPlaceAsync();

        await Stranger.MarkAsync(place, "like");
        await Site.SettleAsync();

        var stored = await place.ReadAsync();
        Assert.Equal(1, (int)stored["likes"]);
        Assert.Equal(1, (int)stored["version"]);
    }

    [Fact]
    public async Task Taking_a_like_back_twice_takes_away_one()
    {
        var place = await NewPlaceAsync();
        await Stranger.MarkAsync(place, "like");
        await Moderator.MarkAsync(place, "like");

        var first = await Stranger.Api.DeleteAsync($"{place.Api}/like");
        var second = await Stranger.Api.DeleteAsync($"{place.Api}/like");

        Assert.Equal(1, (int)first.Json["likes"]);
        Assert.Equal(1, (int)second.Json["likes"]);
    }

    [Fact]
    public async Task No_one_likes_their_own_place()
    {
        var place = await NewPlaceAsync();

        var answer = await Owner.Api.PutAsync($"{place.Api}/like", new { });

        answer.Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task Only_a_verified_member_marks_a_place()
    {
        var place = await NewPlaceAsync();

        var anonymous = await Site.Anyone.PutAsync($"{place.Api}/save", new { });
        var unverified = await Unverified.Api.PutAsync($"{place.Api}/visit", new { });

        anonymous.Expect(HttpStatusCode.Unauthorized);
        unverified.Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task An_unknown_place_cannot_be_marked()
    {
        var answer = await Stranger.Api.PutAsync("/api/v1/places/999999/like", new { });

        answer.Expect(HttpStatusCode.NotFound);
    }

    private async Task AssertLikesEverywhereAsync(AddedPlace place, int likes)
    {
        var feed = await Site.Anyone.PageAsync($"/?author={place.Owner.Name}");
        var page = await Site.Anyone.PageAsync(place.Page);
        var stored = await place.ReadAsync();
        var activity = await Site.Anyone.JsonAsync($"/api/v1/users/{place.Owner.Name}/activity");

        Assert.Equal($"{likes}", feed.Text(".card .likes"));
        Assert.Equal($"{likes}", page.Text(".marks-wide .likes"));
        Assert.Equal(likes, (int)stored["likes"]);
        Assert.Equal(likes, (int)activity["likesReceived"]);
    }
}
