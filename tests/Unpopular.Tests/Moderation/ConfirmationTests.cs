namespace Unpopular.Tests.Moderation;

/// <summary>What cannot be undone is first named and counted on a page.</summary>
public sealed class ConfirmationTests : SharedSiteTest
{
    [Fact]
    public async Task Deleting_a_member_counts_what_will_go()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        await place.AddSmallPhotoAsync();
        await place.Owner.WriteNoteAsync(place, "Лично");
        await Stranger.CommentAsync(place, "Бях там");

        var page = await AdminDevice.PageAsync(await DeletionPathAsync(place.Owner));

        Assert.Equal(["Private notes 1", "Places 1", "Photos 1", "Comments by others 1"], page.Texts(".amounts li"));
    }

    [Fact]
    public async Task That_page_deletes_the_member()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var fields = new { reason = "Реклама", keepContent = "false" };

        await AdminDevice.SubmitAsync(await DeletionPathAsync(place.Owner), "Delete for good", fields).RedirectsAsync();
        await Site.SettleAsync();

        await Site.Anyone.GetAsync(place.Api).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Deleting_one_s_own_account_counts_what_will_go()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        await place.Owner.AskForDeletionAsync(keepContent: false);
        var mail = await place.Owner.MailAsync("deletion");

        var page = await Site.Anyone.PageAsync(new Uri(mail.Link()).PathAndQuery);

        Assert.Equal(["Places 1"], page.Texts(".amounts li"));
    }

    [Fact]
    public async Task A_list_is_named_and_counted_before_it_goes()
    {
        var list = await Owner.MakeListAsync(new { name = "За изтриване" }, await NewPlaceAsync());
        var page = await OwnerDevice.PageAsync($"{list.AsPage()}/delete");

        await OwnerDevice.SubmitAsync(page, "Delete for good").RedirectsAsync();

        Assert.Contains("За изтриване (1 place)", page.Text(".solo > p"));
        await Owner.Api.GetAsync(list).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_comment_is_shown_before_it_goes()
    {
        var place = await NewPlaceAsync();
        var id = await Stranger.CommentAsync(place, "Бях там");
        var page = await StrangerDevice.PageAsync($"/comments/{id}/delete");

        await StrangerDevice.SubmitAsync(page, "Delete for good").RedirectsAsync();

        Assert.Equal("Бях там", page.Text(".solo .notice"));
        Assert.Empty(await Site.Anyone.ListAsync<string>($"{place.Api}/comments", "text"));
    }

    private static async Task<string> DeletionPathAsync(Person member) =>
        $"/admin/members/{await member.IdAsync()}/delete";
}
