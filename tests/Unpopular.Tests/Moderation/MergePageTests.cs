namespace Unpopular.Tests.Moderation;

public sealed class MergePageTests : SharedSiteTest
{
    private AddedPlace _duplicate;
    private AddedPlace _kept;

    private string Start => $"/admin/places/{_duplicate.Id}/merge";

    private string Comparison => $"{Start}?intoId={_kept.Id}";

    [Fact]
    public async Task A_reported_place_leads_to_its_merge()
    {
        var review = await ModeratorDevice.PageAsync($"/admin/content/place/{_duplicate.Id}");

        Assert.Equal("Merge into another…", review.Text($"a[href='{Start}']"));
    }

    [Fact]
    public async Task The_other_place_is_found_by_search()
    {
        await _kept.EditAsync(new { version = 1, title = "Гургулишки кайнак" });

        var page = await ModeratorDevice.PageAsync($"{Start}?q=Гургулишки");

        Assert.Equal(Comparison, page.Attribute(".rows a", "href"));
    }

    [Fact]
    public async Task Both_places_are_shown_before_anything_changes()
    {
        var page = await ModeratorDevice.PageAsync(Comparison);

        var sides = page.Texts(".merge-sides section");
        Assert.Contains("Текст на дубликата", sides[0]);
        Assert.Contains("Студена вода", sides[1]);
        await Site.Anyone.GetAsync(_duplicate.Api).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task The_dropped_text_stays_in_the_history()
    {
        var next = await ModeratorDevice.SubmitAsync(Comparison, "Merge", new { reason = "Дубликат" }).RedirectsAsync();

        Assert.Equal(_kept.Page, next);
        Assert.Contains("Текст на дубликата", await OwnerDevice.TextAsync($"/places/{_kept.Id}/history"));
    }

    [Fact]
    public async Task The_dropped_text_follows_a_later_merge()
    {
        var last = await NewPlaceAsync();

        await Moderator.MergeAsync(_duplicate, into: _kept);
        await Moderator.MergeAsync(_kept, into: last);

        Assert.Contains("Текст на дубликата", await Owner.Api.TextAsync($"{last.Api}/revisions"));
    }

    [Fact]
    public async Task The_dropped_text_is_erased_with_its_author_s_content()
    {
        await Moderator.MergeAsync(_duplicate, into: _kept);

        await _duplicate.Owner.DeleteAccountAsync(keepContent: false);

        Assert.DoesNotContain("Текст на дубликата", await Owner.Api.TextAsync($"{_kept.Api}/revisions"));
    }

    [Fact]
    public async Task The_history_does_not_give_away_a_fragile_duplicate_s_spot()
    {
        await _duplicate.EditAsync(
            new
            {
                version = 2,
                isFragile = true,
                latitude = 42.65432,
                longitude = 25.5,
            }
        );
        await _kept.EditAsync(new { version = 1, isFragile = true });

        await Moderator.MergeAsync(_duplicate, into: _kept);

        Assert.DoesNotContain("42.65432, 25.5", await Owner.Api.TextAsync($"{_kept.Api}/revisions"));
    }

    private protected override async Task ArrangeAsync()
    {
        _duplicate = await NewPlaceAsync(await Site.NewMemberAsync());
        await _duplicate.EditAsync(new { version = 1, description = "Текст на дубликата" });
        _kept = await NewPlaceAsync();
    }
}
