using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

public sealed class SuggestionTests
{
    [Fact]
    public async Task Only_the_changed_fields_apply_and_accepting_twice_applies_once()
    {
        var site = await Sites.Members;
        var (place, suggester) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());
        (await suggester.Api.PostAsync($"{place.Api}/suggestions", new { title = "Стара чешма" })).Expect(
            HttpStatusCode.BadRequest
        );
        var path = await place.SuggestAsync(suggester, new { city = "Ягода", note = Sites.Markup });
        Assert.Equal(path, await place.SuggestAsync(suggester, new { city = "Ягода" }));
        Assert.Contains("&lt;script&gt;", (await place.Owner.MailAsync("suggested change")).HtmlBody);
        await place.Owner.Api.PutAsync(place.Api, new { title = "Нова чешма", version = 1 });

        Assert.All(
            await Task.WhenAll(
                place.Owner.Api.PostAsync($"{path}/accept"),
                place.Owner.Api.PostAsync($"{path}/accept")
            ),
            answer => answer.Expect(HttpStatusCode.OK)
        );
        (await place.Owner.Api.PostAsync($"{path}/reject")).Expect(HttpStatusCode.Conflict);
        var stored = await place.ReadAsync();
        Assert.Equal(
            ("Нова чешма", "Ягода", 3),
            ((string?)stored["title"], (string?)stored["city"], (int)stored["version"]!)
        );
        Assert.Equal(
            suggester.Name,
            (await place.Owner.Api.JsonAsync($"{place.Api}/revisions")).Each<string>("author")[0]
        );
        await site.SettleAsync();
        Assert.Contains("was accepted", Assert.Single(site.Mailbox.To(suggester.Email)).Subject);
        Assert.Equal(
            "accepted",
            (await (await suggester.SignInAsync()).PageAsync("/account/suggestions")).Text(".rows .tag")
        );
    }

    [Fact]
    public async Task A_suggestion_from_an_old_version_reveals_nothing_of_it()
    {
        var site = await Sites.Members;
        var (place, stranger) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());
        await place.Owner.Api.PutAsync(place.Api, new { description = "Поправено.", version = 1 });
        var changes = (
            await stranger.Api.JsonAsync(
                await place.SuggestAsync(stranger, new { description = "Друго.", version = 1 })
            )
        )["changes"]!;
        Assert.Equal("Поправено.", (string?)Assert.Single(changes.AsArray())!["before"]);
    }

    [Theory]
    [InlineData("current", "На собственика")]
    [InlineData("suggested", "На госта")]
    public async Task A_field_changed_since_is_a_conflict_for_the_owner_to_settle(string conflicts, string title)
    {
        var site = await Sites.Members;
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();
        var path = await place.SuggestAsync(await site.NewMemberAsync(), new { title = "На госта", price = "high" });
        var device = await place.Owner.SignInAsync();
        var early = await device.PageAsync(path["/api/v1".Length..]);
        await place.Owner.Api.PutAsync(place.Api, new { title = "На собственика", version = 1 });

        (await place.Owner.Api.PostAsync($"{path}/accept")).ErrorOf("title", HttpStatusCode.Conflict);
        var shown = (await device.SubmitAsync(early, "Accept")).Expect(HttpStatusCode.Conflict).Page;
        Assert.Equal("Conflict. It has since become: На собственика", shown.Text(".differences .notice"));
        await device.SubmitAsync(shown, "Accept", new { conflicts });
        var stored = await place.ReadAsync();
        Assert.Equal((title, "high"), ((string?)stored["title"], (string?)stored["price"]));
    }

    [Fact]
    public async Task Admins_decide_for_ownerless_places_at_once_and_for_others_after_14_days()
    {
        await using var site = await Sites.WithAsync(Dump.Of(new OldPlace(1, "Ничие")));
        var (admin, suggester) = (await site.NewMemberAsync(Role.Admin), await site.NewMemberAsync());
        var owned = await (await site.NewMemberAsync()).AddPlaceAsync();
        var (orphan, late) = (
            await new AddedPlace(admin, 1, "").SuggestAsync(suggester, new { city = "Ягода" }),
            await owned.SuggestAsync(suggester, new { city = "Ягода" })
        );
        async Task<int> WaitingAsync() =>
            (await admin.Api.JsonAsync("/api/v1/suggestions"))["waiting"]!.AsArray().Count;

        await admin.MailAsync("Ничие");
        Assert.Equal(1, await WaitingAsync());
        (await admin.Api.PostAsync($"{orphan}/accept")).Expect(HttpStatusCode.OK);
        site.Clock.Advance(TimeSpan.FromDays(13));
        (await admin.Api.PostAsync($"{late}/reject")).Expect(HttpStatusCode.Forbidden);

        site.Clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal(1, await WaitingAsync());
        (await admin.Api.PostAsync($"{late}/reject")).Expect(HttpStatusCode.OK);
        await suggester.MailAsync("was declined");
        Assert.Equal(1, (int)(await owned.ReadAsync())["version"]!);
    }
}
