using System.Text;

namespace Unpopular.Tests.Places;

/// <summary>No way of adding a place puts a public one on a fragile spot that its writer knows.</summary>
public sealed class FragileTwinTests : SharedSiteTest
{
    private static int _spotsUsed;

    private AddedPlace _fragile;
    private decimal _latitude;

    private Person Author => _fragile.Owner;

    private string Location => FormattableString.Invariant($"{_latitude}, 26.654321");

    [Fact]
    public async Task The_preview_knows_one_s_own_fragile_place()
    {
        var preview = await UploadAsync(Author, "Гнездо");

        Assert.Equal(_fragile.Id, (long)preview.Json["items"][0]["published"]["id"]);
    }

    [Fact]
    public async Task Publishing_one_s_own_file_adds_no_twin()
    {
        await PublishAsync(Author, "Гнездо");

        Assert.Equal(["Гнездо"], await OwnTitlesAsync());
    }

    [Fact]
    public async Task A_row_under_another_title_is_published_in_the_same_circle()
    {
        await PublishAsync(Author, "Скалата");

        await AssertTwoPlacesInOneCircleAsync();
    }

    [Fact]
    public async Task A_nameless_row_is_not_titled_with_the_point()
    {
        await PublishAsync(Author, title: "");

        Assert.Equal(["Гнездо", "Гнездо"], await OwnTitlesAsync());
    }

    [Fact]
    public async Task The_operator_s_import_adds_no_twin()
    {
        var report = await Site.ImportAsync(FileWith("Гнездо"));

        Assert.Equal(0, report.Added);
    }

    [Fact]
    public async Task A_Feature_on_the_spot_is_fragile_too()
    {
        var feature = new
        {
            type = "Feature",
            id = "nest",
            properties = new { title = "Гнездо" },
            geometry = new { type = "Point", coordinates = new[] { 26.654321m, _latitude } },
        };

        await Author.Api.PostAsync("/api/v1/features", feature).ExpectSuccessAsync();

        await AssertTwoPlacesInOneCircleAsync();
    }

    [Fact]
    public async Task The_same_place_added_again_is_fragile_too()
    {
        await Author.AddPlaceAsync(new { title = "Гнездото", location = Location });

        await AssertTwoPlacesInOneCircleAsync();
    }

    [Fact]
    public async Task A_place_moved_onto_the_spot_becomes_fragile()
    {
        var other = await NewPlaceAsync(Author);

        await other.EditAsync(
            new
            {
                version = 1,
                title = "Гнездо",
                location = Location,
            }
        );

        await AssertTwoPlacesInOneCircleAsync();
    }

    [Fact]
    public async Task A_fragile_place_in_the_bin_still_guards_its_spot()
    {
        await _fragile.DeleteAsync();

        await PublishAsync(Author, "Гнездо");

        Assert.Equal([true], await Site.Anyone.ListAsync<bool>($"/api/v1/places?author={Author.Name}", "isFragile"));
    }

    [Fact]
    public async Task Its_author_can_still_say_that_a_place_is_not_fragile()
    {
        var second = await Author.AddPlaceAsync(new { title = "Гнездото", location = Location });

        await second.EditAsync(new { version = 1, isFragile = false });

        var shown = await second.ReadAsync();
        Assert.False((bool)shown["isFragile"]);
    }

    [Fact]
    public async Task A_stranger_cannot_find_the_spot_by_trying_it()
    {
        var preview = await UploadAsync(await Site.NewMemberAsync(), "Гнездо");

        var row = preview.Json["items"][0];
        Assert.Null(row["published"]);
        Assert.False((bool)row["isFragile"]);
    }

    private protected override async Task ArrangeAsync()
    {
        _latitude = 42.123451m + (Interlocked.Increment(ref _spotsUsed) * 0.05m);
        _fragile = await Site.AddPlaceOfNewMemberAsync(
            new
            {
                title = "Гнездо",
                location = Location,
                isFragile = true,
            }
        );
    }

    private string FileWith(string title) => $"title,latitude,longitude\n{title},{Location}\n";

    private Task<Answer> UploadAsync(Person member, string title) =>
        member
            .Api.UploadAsync(HttpMethod.Post, "/api/v1/imports", Encoding.UTF8.GetBytes(FileWith(title)))
            .ExpectSuccessAsync();

    private async Task PublishAsync(Person member, string title)
    {
        var preview = await UploadAsync(member, title);
        List<int> rows = [1];
        await member.Api.PostAsync($"/api/v1/imports/{preview.Json["id"]}/publish", new { rows }).ExpectSuccessAsync();
    }

    private Task<List<string>> OwnTitlesAsync() => Site.Anyone.TitlesAsync($"/api/v1/places?author={Author.Name}");

    private async Task AssertTwoPlacesInOneCircleAsync()
    {
        var latitudes = await Site.Anyone.ListAsync<decimal>($"/api/v1/places?author={Author.Name}", "latitude");
        Assert.Equal(2, latitudes.Count);
        Assert.NotEqual(_latitude, Assert.Single(latitudes.Distinct()));
    }
}
