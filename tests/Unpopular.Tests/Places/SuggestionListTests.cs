namespace Unpopular.Tests.Places;

public sealed class SuggestionListTests
{
    private static readonly object NewPositionAndTown = new { location = "42.2, 25.6", city = "Ягода" };

    [Fact]
    public async Task A_row_names_the_place_the_changed_fields_and_who_suggested_them()
    {
        var site = await Sites.Members;
        var owner = await site.NewMemberAsync();
        var suggester = await site.NewMemberAsync();
        var place = await owner.AddPlaceAsync();
        await place.SuggestAsync(suggester, NewPositionAndTown);

        var row = await OnlyRowAsync(suggester);

        Assert.Contains("Стара чешма", row);
        Assert.Contains($"Position, Town · {suggester.Name} · ", row);
    }

    [Fact]
    public async Task Once_a_place_is_fragile_only_its_author_sees_that_a_position_was_suggested()
    {
        var site = await Sites.Members;
        var owner = await site.NewMemberAsync();
        var suggester = await site.NewMemberAsync();
        var place = await owner.AddPlaceAsync();
        await place.SuggestAsync(suggester, NewPositionAndTown);

        var marked = await owner.Api.PutAsync(place.Api, new { version = 1, isFragile = true });
        marked.Expect(HttpStatusCode.OK);

        Assert.Contains("Position, Town", await OnlyRowAsync(owner));
        Assert.DoesNotContain("Position", await OnlyRowAsync(suggester));
    }

    private static async Task<string> OnlyRowAsync(Person member)
    {
        var device = await member.SignInAsync();
        var page = await device.PageAsync("/account/suggestions");
        return page.Text(".rows li");
    }
}
