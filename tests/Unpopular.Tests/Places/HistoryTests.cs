using AngleSharp.Html.Dom;

namespace Unpopular.Tests.Places;

/// <summary>Each test starts with a place that an admin has renamed and moved.</summary>
public sealed class HistoryTests : SharedSiteTest
{
    private AddedPlace _place;
    private string _firstProvince;

    private string Revisions => $"{_place.Api}/revisions";

    [Fact]
    public async Task The_history_shows_what_an_edit_changed()
    {
        var page = await OpenHistoryAsync();

        Assert.Equal([Sites.Markup, "43.21410, 27.91470"], page.Texts("ins"));
    }

    [Fact]
    public async Task Restoring_brings_back_a_version_with_its_province()
    {
        var page = await OpenHistoryAsync();

        await RestoreFirstAsync(page).RedirectsAsync();

        var stored = await _place.ReadAsync();
        Assert.Equal("Стара чешма", (string?)stored["title"]);
        Assert.Equal(_firstProvince, (string?)stored["province"]);
    }

    [Fact]
    public async Task Restoring_from_a_stale_page_is_a_conflict()
    {
        var page = await OpenHistoryAsync();
        await RestoreFirstAsync(page).RedirectsAsync();

        var again = await RestoreFirstAsync(page);

        again.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task Every_change_is_a_revision_with_its_author()
    {
        var page = await OpenHistoryAsync();
        await RestoreFirstAsync(page).RedirectsAsync();

        var history = await Admin.Api.JsonAsync(Revisions);

        Assert.Equal(["reverted", "edited", "added"], history.Each<string>("kind"));
        Assert.Equal([Owner.Name, Admin.Name, Owner.Name], history.Each<string>("author"));
    }

    [Fact]
    public async Task The_history_comes_in_pages_of_twenty()
    {
        const int LatestVersion = 23;
        for (var version = 2; version < LatestVersion; version++)
            await _place.EditAsync(new { city = $"Село {version}", version });

        var firstPage = await Admin.Api.JsonAsync(Revisions);
        var secondPage = await Admin.Api.JsonAsync($"{Revisions}?before={firstPage["next"]}");

        Assert.Equal([3, 2, 1], secondPage.Each<int>("version"));
    }

    private protected override async Task ArrangeAsync()
    {
        _place = await NewPlaceAsync();
        var added = await Owner.Api.JsonAsync(_place.Api);
        _firstProvince = (string)added["province"];

        var change = new
        {
            title = Sites.Markup,
            location = "43.2141, 27.9147",
            version = 1,
        };
        await Admin.Api.PutAsync(_place.Api, change).ExpectSuccessAsync();
    }

    private Task<IHtmlDocument> OpenHistoryAsync() => OwnerDevice.PageAsync($"/places/{_place.Id}/history");

    private Task<Answer> RestoreFirstAsync(IHtmlDocument page) => OwnerDevice.SubmitAsync(page, "Restore version 1");
}
