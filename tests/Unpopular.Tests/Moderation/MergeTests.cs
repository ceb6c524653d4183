using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Catalog;

namespace Unpopular.Tests.Moderation;

public sealed class MergeTests : SharedSiteTest
{
    private AddedPlace _duplicate;
    private AddedPlace _original;

    [Fact]
    public async Task A_place_cannot_be_merged_into_itself()
    {
        var merge = new
        {
            fromId = _duplicate.Id,
            intoId = _duplicate.Id,
            reason = "Дубликат",
        };

        var answer = await Moderator.Api.PostAsync("/api/v1/admin/places/merge", merge);

        answer.ErrorOf("intoId");
    }

    [Fact]
    public async Task Merged_likes_count_each_member_once_but_never_the_owner()
    {
        await Admin.MarkAsync(_duplicate, "like");
        await Admin.MarkAsync(_original, "like");
        await Moderator.MarkAsync(_duplicate, "like");
        await _original.Owner.MarkAsync(_duplicate, "like");

        await MergeAsync();

        var merged = await _original.ReadAsync();
        Assert.Equal(2, (int)merged["likes"]);
    }

    [Fact]
    public async Task Merging_moves_the_photos()
    {
        var photo = await _duplicate.AddSmallPhotoAsync();
        var url = (string)photo["url"];

        await MergeAsync();

        Assert.Equal([url], await _original.PhotosAsync("url"));
        await Site.Anyone.GetAsync(url).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Merging_moves_the_comments()
    {
        await Stranger.CommentAsync(_duplicate, "Пренесен");

        await MergeAsync();

        Assert.Equal(["Пренесен"], await Site.Anyone.ListAsync<string>($"{_original.Api}/comments", "text"));
    }

    [Fact]
    public async Task Merging_joins_a_member_s_two_notes()
    {
        var writer = await Site.NewMemberAsync();
        await writer.WriteNoteAsync(_original, "Едно");
        await writer.WriteNoteAsync(_duplicate, "Две");

        await MergeAsync();

        Assert.Equal(["Едно\nДве"], await writer.Api.ListAsync<string>("/api/v1/notes", "text"));
    }

    [Fact]
    public async Task The_duplicate_s_link_leads_on()
    {
        await MergeAsync();

        var answer = await Site.Anyone.GetAsync(_duplicate.Page);

        Assert.Equal(_original.Page, answer.Expect(HttpStatusCode.MovedPermanently).Header("Location"));
    }

    [Fact]
    public async Task The_duplicate_s_owner_is_told_why()
    {
        var owner = await Site.NewMemberAsync();
        _duplicate = await NewPlaceAsync(owner);

        await MergeAsync();

        var mail = await owner.MailAsync("Merged");
        Assert.Contains("Дубликат", mail.TextBody);
    }

    // A rebuild locks places in the order of their ids, so any other order could deadlock with it.
    [Fact]
    public async Task Deleting_an_account_locks_the_place_with_its_merged_photo_before_its_own_later_place()
    {
        var owner = await Site.NewMemberAsync();
        _duplicate = await NewPlaceAsync(owner);
        await _duplicate.AddSmallPhotoAsync();
        await MergeAsync();
        var later = await NewPlaceAsync(owner);
        await using var holder = Site.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        await holder.LockPlaceAsync(_original.Id, CancellationToken.None);

        var deletion = owner.DeleteAccountAsync(keepContent: false);
        await Site.WaitUntilBlockedByAsync(holder);
        var unlocked = await Site.SqlAsync<long>(
            $"select id from places.mt_doc_place where id = {later.Id} for update skip locked"
        );
        await holder.DisposeAsync();
        await deletion;

        Assert.Equal([later.Id], unlocked);
        Assert.Empty(await _original.PhotosAsync("url"));
    }

    private protected override async Task ArrangeAsync()
    {
        _duplicate = await NewPlaceAsync(Stranger);
        _original = await NewPlaceAsync(Owner);
    }

    private Task MergeAsync() => Moderator.MergeAsync(_duplicate, into: _original);
}
