namespace Unpopular.Tests.Places;

public sealed class EditPlaceTests : SharedSiteTest
{
    private AddedPlace _place;

    [Fact]
    public async Task An_edit_needs_the_version_that_it_changes()
    {
        var answer = await Owner.Api.PutAsync(_place.Api, new { title = "Без версия" });

        answer.ErrorOf("version");
    }

    [Fact]
    public async Task Of_two_edits_of_one_version_only_one_is_saved()
    {
        var racing = await Task.WhenAll(
            Owner.Api.PutAsync(_place.Api, new { title = "На собственика", version = 1 }),
            Admin.Api.PutAsync(_place.Api, new { title = "На администратора", version = 1 })
        );

        Assert.Equal([200, 409], racing.SortedStatuses());
        var winner = racing.Single(answer => answer.Status == HttpStatusCode.OK);
        var stored = await _place.ReadAsync();
        Assert.Equal(winner.Json.ToJsonString(), stored.ToJsonString());
        Assert.Equal(2, (int)stored["version"]);
    }

    [Fact]
    public async Task An_edit_clears_what_is_null_but_keeps_what_is_left_out()
    {
        await _place.EditAsync(new { price = (string?)null, version = 1 });

        var stored = await _place.ReadAsync();

        Assert.Null(stored["price"]);
        Assert.Equal("Студена вода под ореха.", (string?)stored["description"]);
    }

    [Fact]
    public async Task Sending_back_what_the_api_gave_is_no_change()
    {
        var stored = await _place.ReadAsync();

        var answer = await Admin.Api.PutAsync(_place.Api, stored);

        Assert.Equal(1, (int)answer.Expect(HttpStatusCode.OK).Json["version"]);
    }

    [Fact]
    public async Task A_stale_form_shows_what_has_changed_meanwhile()
    {
        var conflict = await RenameInStaleFormAsync();

        Assert.Equal("ореха.", conflict.Page.Text("del"));
        Assert.Equal("дъба.", conflict.Page.Texts("ins")[0]);
    }

    [Fact]
    public async Task A_stale_form_that_is_sent_again_saves_only_its_own_changes()
    {
        var conflict = await RenameInStaleFormAsync();

        var answer = await OwnerDevice.SubmitAsync(conflict.Page, "Save changes");

        Assert.EndsWith("/nova-cheshma", answer.RedirectedTo);
        var stored = await _place.ReadAsync();
        Assert.Equal("Студена вода под дъба.", (string?)stored["description"]);
        Assert.Equal(42.123456789, (double)stored["latitude"]);
        Assert.Single(stored["photos"].AsArray());
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync();

    /// <summary>The place gets a new description and a photo while the form is open.</summary>
    private async Task<Answer> RenameInStaleFormAsync()
    {
        var form = await OwnerDevice.PageAsync(_place.EditPage());
        await _place.EditAsync(new { description = "Студена вода под дъба.", version = 1 });
        await _place.AddSmallPhotoAsync();

        var answer = await OwnerDevice.SubmitAsync(form, "Save changes", new { title = "Нова чешма" });
        return answer.Expect(HttpStatusCode.Conflict);
    }
}
