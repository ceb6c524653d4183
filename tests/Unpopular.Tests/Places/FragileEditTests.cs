using Unpopular.Places.Geography;

namespace Unpopular.Tests.Places;

/// <summary>Each test starts with a place that is not fragile yet.</summary>
public sealed class FragileEditTests : SharedSiteTest
{
    private const string TitleThatTellsThePoint = "42.1234, 25.6543";

    private AddedPlace _place;

    private string Feature => $"/api/v1/features/{_place.Id}";

    [Fact]
    public async Task Its_author_still_sees_the_point()
    {
        await MakeFragileAsync();

        var page = await OwnerDevice.PageAsync(_place.Page);

        Assert.Contains("42.12345, 25.65432", page.Text(".coordinates"));
        await AssertOwnerHasThePointAsync();
    }

    [Fact]
    public async Task No_kind_of_edit_moves_the_circle_or_lifts_it()
    {
        await MakeFragileAsync();
        var centre = await ShownPositionAsync();

        await OwnerDevice.SubmitAsync(_place.EditPage(), "Save changes", new { city = "Раднево" }).RedirectsAsync();
        await _place.AddSmallPhotoAsync();
        await _place.AcceptFromAsync(Stranger, new { description = "Прилепи" });
        await ReplaceAsFeatureAsync();
        await RestoreFirstVersionAsync().ExpectAsync(HttpStatusCode.OK);

        Assert.Equal(centre, await ShownPositionAsync());
        FragileSecret.AssertNotIn($"{centre}");
        await AssertOwnerHasThePointAsync();
    }

    [Fact]
    public async Task Lifting_the_circle_shows_the_point_again()
    {
        await MakeFragileAsync();

        await _place.EditAsync(new { version = 2, isFragile = false });

        Assert.Equal(FragileSecret.Point, await ShownPositionAsync());
    }

    [Fact]
    public async Task Writing_back_the_centre_that_others_see_keeps_the_point()
    {
        _place = await AddAtThePointAsync(isFragile: true);
        var centre = await ShownPositionAsync();

        await _place.EditAsync(
            new
            {
                version = 1,
                title = "Малката пещера",
                latitude = centre.Latitude,
                longitude = centre.Longitude,
            }
        );

        await AssertOwnerHasThePointAsync();
    }

    [Fact]
    public async Task Writing_back_the_Feature_that_others_see_keeps_the_point()
    {
        _place = await AddAtThePointAsync(isFragile: true);
        var feature = await Site.Anyone.JsonAsync(Feature);

        await Owner.Api.PutAsync(Feature, feature).ExpectAsync(HttpStatusCode.OK);

        await AssertOwnerHasThePointAsync();
    }

    [Fact]
    public async Task A_place_whose_title_tells_the_point_cannot_become_fragile()
    {
        _place = await AddAtThePointAsync(TitleThatTellsThePoint);

        var answer = await Owner.Api.PutAsync(_place.Api, new { version = 1, isFragile = true });

        answer.ErrorOf("title");
    }

    [Fact]
    public async Task An_old_title_that_tells_the_point_cannot_be_restored()
    {
        _place = await AddAtThePointAsync(TitleThatTellsThePoint);
        await _place.EditAsync(
            new
            {
                version = 1,
                isFragile = true,
                title = "Гнездото",
            }
        );

        var answer = await RestoreFirstVersionAsync();

        answer.ErrorOf("title");
    }

    [Fact]
    public async Task A_fragile_place_cannot_be_merged_into_an_open_one()
    {
        await MakeFragileAsync();
        var open = await Stranger.AddPlaceAsync(new { title = "Гнездо", location = "42.2, 25.7" });
        var merge = new
        {
            fromId = _place.Id,
            intoId = open.Id,
            reason = "Дубликат",
        };

        var answer = await Moderator.Api.PostAsync("/api/v1/admin/places/merge", merge);

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_contributor_s_own_data_never_holds_a_former_point()
    {
        var contributor = await Site.NewMemberAsync();
        await MakeFragileAsync();
        await _place.AcceptFromAsync(contributor, new { city = "Раднево" });
        await _place.EditAsync(
            new
            {
                version = 3,
                isFragile = false,
                location = "42.15, 25.68",
            }
        );

        var export = await contributor.ExportAccountAsync();

        Assert.All(export.Values, FragileSecret.AssertNotIn);
    }

    private protected override async Task ArrangeAsync() => _place = await AddAtThePointAsync();

    private Task<AddedPlace> AddAtThePointAsync(string title = "Пещерата", bool isFragile = false)
    {
        // Without a description of its own, the place would count as a double submit of an earlier test's.
        var fields = new
        {
            title,
            description = $"Описа я {Person.NewName()}.",
            latitude = FragileSecret.Point.Latitude,
            longitude = FragileSecret.Point.Longitude,
            isFragile,
        };
        return Owner.AddPlaceAsync(fields);
    }

    private Task MakeFragileAsync() => _place.EditAsync(new { version = 1, isFragile = true });

    private async Task<Position> ShownPositionAsync()
    {
        var shown = await _place.ReadAsync();
        return new((double)shown["latitude"], (double)shown["longitude"]);
    }

    private async Task AssertOwnerHasThePointAsync()
    {
        var own = await Owner.Api.JsonAsync(_place.Api);
        Assert.Equal(FragileSecret.Point.Latitude, (double)own["latitude"]);
    }

    /// <summary>The new Feature has the true geometry, and says nothing of being fragile.</summary>
    private async Task ReplaceAsFeatureAsync()
    {
        var own = await Owner.Api.JsonAsync(Feature);
        var replacement = Features.Of(id: null, own["geometry"].ToJsonString(), """{"title":"Пещерата"}""");
        await Owner.Api.PutAsync(Feature, replacement).ExpectAsync(HttpStatusCode.OK);
    }

    private async Task<Answer> RestoreFirstVersionAsync()
    {
        var current = await _place.ReadAsync();
        return await Owner.Api.PostAsync(
            $"{_place.Api}/revisions/1/restore",
            new { version = (int)current["version"] }
        );
    }
}
