namespace Unpopular.Tests.Places;

public sealed class PlaceRightsTests : SharedSiteTest
{
    private AddedPlace _place;
    private string _suggestion;

    [Fact]
    public Task A_visitor_can_neither_edit_delete_nor_decide() =>
        AssertApiRefusesAsync(Site.Anyone, HttpStatusCode.Unauthorized);

    [Fact]
    public Task An_unverified_account_can_neither_edit_delete_nor_decide() =>
        AssertApiRefusesAsync(Unverified.Api, HttpStatusCode.Forbidden);

    [Fact]
    public Task A_stranger_can_neither_edit_delete_nor_decide_by_api() =>
        AssertApiRefusesAsync(Stranger.Api, HttpStatusCode.Forbidden);

    [Fact]
    public async Task A_stranger_can_neither_edit_delete_nor_decide_by_page()
    {
        var before = await Site.Anyone.TextAsync(_place.Api);
        var fields = new
        {
            title = "Чужда",
            revision = "1",
            verdict = "accept",
        };
        string[] pages =
        [
            _place.EditPage(),
            $"/places/{_place.Id}/delete",
            $"/places/{_place.Id}/history",
            _suggestion.AsPage(),
        ];

        // The stranger may not open these pages, so the form for a suggestion is sent to each of them.
        var form = await StrangerDevice.PageAsync($"/places/{_place.Id}/suggest");
        foreach (var page in pages)
        {
            form.QuerySelector("#place-form").SetAttribute("action", page);
            await StrangerDevice.SubmitAsync(form, "Send the suggestion", fields).ExpectAsync(HttpStatusCode.Forbidden);
        }

        Assert.Equal(before, await Site.Anyone.TextAsync(_place.Api));
    }

    [Fact]
    public async Task An_unverified_account_cannot_add_a_place()
    {
        var answer = await Unverified.Api.PostAsync("/api/v1/places", new { title = "Ново", location = "42.5,25" });

        answer.Expect(HttpStatusCode.Forbidden);
    }

    private protected override async Task ArrangeAsync()
    {
        _place = await NewPlaceAsync();
        _suggestion = await _place.SuggestAsync(Stranger, new { title = "Моята чешма" });
    }

    private async Task AssertApiRefusesAsync(Visitor api, HttpStatusCode status)
    {
        var added = await _place.AddSmallPhotoAsync();
        var photo = $"{_place.Api}/photos/{added["id"]}";
        var before = await Site.Anyone.TextAsync(_place.Api);

        Answer[] answers =
        [
            await api.PutAsync(_place.Api, new { title = "Чужда", version = 2 }),
            await api.DeleteAsync(_place.Api),
            await api.UploadAsync(HttpMethod.Post, $"{_place.Api}/photos", Pictures.Make()),
            await api.PutAsync(photo, new { caption = "x" }),
            await api.DeleteAsync(photo),
            await api.GetAsync($"{_place.Api}/revisions"),
            await api.PostAsync($"{_place.Api}/revisions/1/restore", new { version = 2 }),
            await api.PostAsync($"{_suggestion}/accept"),
            await api.PostAsync($"{_suggestion}/reject"),
        ];

        Assert.All(answers, answer => answer.Expect(status));
        Assert.Equal(before, await Site.Anyone.TextAsync(_place.Api));
    }
}
