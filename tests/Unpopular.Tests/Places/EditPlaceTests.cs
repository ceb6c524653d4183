using System.IO.Compression;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel.Security;
using Wolverine;

namespace Unpopular.Tests.Places;

public sealed class EditPlaceTests
{
    [Fact]
    public async Task A_stranger_can_neither_edit_delete_nor_decide_by_api_or_by_page()
    {
        var site = await Sites.Members;
        var (stranger, unverified) = (await site.NewMemberAsync(), await site.NewUnverifiedAsync());
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();
        var photo = $"{place.Api}/photos/{(await place.AddPhotoAsync())["id"]}";
        var suggestion = await place.SuggestAsync(stranger, new { title = "Моята чешма" });
        var before = (await place.ReadAsync()).ToJsonString();

        foreach (var (api, status) in new[] { (site.Anyone, 401), (unverified.Api, 403), (stranger.Api, 403) })
        {
            Answer[] answers =
            [
                await api.PutAsync(place.Api, new { title = "Чужда", version = 2 }),
                await api.DeleteAsync(place.Api),
                await api.UploadAsync(HttpMethod.Post, $"{place.Api}/photos", Pictures.Make()),
                await api.PutAsync(photo, new { caption = "x" }),
                await api.DeleteAsync(photo),
                await api.GetAsync($"{place.Api}/revisions"),
                await api.PostAsync($"{place.Api}/revisions/1/restore", new { version = 2 }),
                await api.PostAsync($"{suggestion}/accept"),
                await api.PostAsync($"{suggestion}/reject"),
            ];
            Assert.All(answers, answer => answer.Expect((HttpStatusCode)status));
        }

        (await unverified.Api.PostAsync("/api/v1/places", new { title = "Ново", location = "42.5,25" })).Expect(
            HttpStatusCode.Forbidden
        );
        var device = await stranger.SignInAsync();
        var form = await device.PageAsync($"/places/{place.Id}/suggest");
        foreach (
            var path in new[]
            {
                $"/places/{place.Id}/edit",
                $"/places/{place.Id}/delete",
                $"/places/{place.Id}/history",
                suggestion["/api/v1".Length..],
            }
        )
        {
            form.QuerySelector("#place-form")!.SetAttribute("action", path);
            (
                await device.SubmitAsync(
                    form,
                    "Send the suggestion",
                    new
                    {
                        title = "Чужда",
                        revision = "1",
                        verdict = "accept",
                    }
                )
            ).Expect(HttpStatusCode.Forbidden);
        }

        Assert.Equal(before, (await place.ReadAsync()).ToJsonString());
    }

    [Fact]
    public async Task Of_two_edits_of_one_version_only_one_is_saved_and_what_is_left_out_stays()
    {
        var site = await Sites.Members;
        var (place, admin) = (
            await (await site.NewMemberAsync()).AddPlaceAsync(),
            await site.NewMemberAsync(Role.Admin)
        );
        (await place.Owner.Api.PutAsync(place.Api, new { title = "Без версия" })).ErrorOf("version");

        var racing = await Task.WhenAll(
            new[] { place.Owner, admin }.Select(editor =>
                editor.Api.PutAsync(
                    place.Api,
                    new
                    {
                        title = editor.Name,
                        price = (string?)null,
                        version = 1,
                    }
                )
            )
        );
        Assert.Equal([200, 409], racing.Select(answer => (int)answer.Status).Order());
        var stored = await place.ReadAsync();
        Assert.Equal(
            racing.Single(answer => answer.Status == HttpStatusCode.OK).Json.ToJsonString(),
            stored.ToJsonString()
        );
        Assert.Equal(
            ("Студена вода под ореха.", null, 2),
            ((string?)stored["description"], (string?)stored["price"], (int)stored["version"]!)
        );

        // What the API gave, sent back, is no change.
        Assert.Equal(2, (int)(await admin.Api.PutAsync(place.Api, stored)).Expect(HttpStatusCode.OK).Json["version"]!);
    }

    [Fact]
    public async Task The_form_shows_a_conflict_and_then_lays_only_its_own_changes_over_it()
    {
        var place = await (await (await Sites.Members).NewMemberAsync()).AddPlaceAsync();
        var device = await place.Owner.SignInAsync();
        var form = await device.PageAsync($"/places/{place.Id}/edit");
        await place.Owner.Api.PutAsync(place.Api, new { description = "Студена вода под дъба.", version = 1 });
        await place.AddPhotoAsync();

        var conflict = (await device.SubmitAsync(form, "Save changes", new { title = "Нова чешма" }))
            .Expect(HttpStatusCode.Conflict)
            .Page;
        Assert.Equal(("ореха.", "дъба."), (conflict.Text("del"), conflict.Texts("ins")[0]));
        Assert.EndsWith("/nova-cheshma", (await device.SubmitAsync(conflict, "Save changes")).RedirectedTo);
        var stored = await place.ReadAsync();
        Assert.Equal(
            ("Студена вода под дъба.", 42.123456789, 1),
            ((string?)stored["description"], (double)stored["latitude"]!, stored["photos"]!.AsArray().Count)
        );
    }

    [Fact]
    public async Task Every_change_is_a_revision_that_can_be_restored()
    {
        var site = await Sites.Members;
        var (place, admin) = (
            await (await site.NewMemberAsync()).AddPlaceAsync(),
            await site.NewMemberAsync(Role.Admin)
        );
        await admin.Api.PutAsync(
            place.Api,
            new
            {
                title = Sites.Markup,
                location = "43.2141, 27.9147",
                version = 1,
            }
        );
        var device = await place.Owner.SignInAsync();
        var page = await device.PageAsync($"/places/{place.Id}/history");
        Assert.Equal([Sites.Markup, "43.21410, 27.91470"], page.Texts("ins"));

        await device.SubmitAsync(page, "Restore version 1");
        (await device.SubmitAsync(page, "Restore version 1")).Expect(HttpStatusCode.Conflict);
        var (stored, history) = (await place.ReadAsync(), await admin.Api.JsonAsync($"{place.Api}/revisions"));
        Assert.Equal(("Стара чешма", "Хасково"), ((string?)stored["title"], (string?)stored["province"]));
        Assert.Equal(
            [("reverted", place.Owner.Name), ("edited", admin.Name), ("added", place.Owner.Name)],
            history.Each<string>("kind").Zip(history.Each<string>("author"))
        );

        for (var version = 3; version < 23; version++)
            await admin.Api.PutAsync(place.Api, new { city = $"Село {version}", version });
        var next = (await admin.Api.JsonAsync($"{place.Api}/revisions"))["next"];
        Assert.Equal(
            [3, 2, 1],
            (await admin.Api.JsonAsync($"{place.Api}/revisions?before={next}")).Each<int>("version")
        );
    }

    [Fact]
    public async Task An_import_leaves_an_edited_place_alone_and_brings_no_deleted_one_back()
    {
        var dump = Dump.Of(new OldPlace(1, "Първо"), new OldPlace(2, "Второ"));
        await using var site = await Sites.WithAsync(dump);
        var admin = await site.NewMemberAsync(Role.Admin);
        (await admin.Api.PutAsync("/api/v1/places/1", new { title = "Поправено", version = 1 })).Expect(
            HttpStatusCode.OK
        );
        (await admin.Api.DeleteAsync("/api/v1/places/2")).Expect(HttpStatusCode.NoContent);

        Assert.Contains(
            "edited here",
            Assert.Single((await site.ImportAsync(dump.Replace("Първо", "Друго"))).Skipped).Reason
        );
        Assert.Equal(["Поправено"], (await site.Anyone.JsonAsync("/api/v1/places")).Titles());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Places_follow_their_author_s_name_download_and_deletion(bool keepContent)
    {
        await using var site = await TestSite.StartAsync();
        var (owner, other) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var (place, others) = (await owner.AddPlaceAsync(), await other.AddPlaceAsync());
        var photo = (string)(await place.AddPhotoAsync())["url"]!;
        await others.SuggestAsync(owner, new { city = "Ягода", note = "Лична бележка" });
        var id = (await owner.ChangeStoredAsync(_ => { })).Id;
        Task RepeatOldRenameAsync() =>
            site.InScopeAsync(
                async (IMessageBus bus) =>
                {
                    await bus.PublishAsync(new MemberRenamed(id, "stale", DateTimeOffset.UnixEpoch));
                    return true;
                }
            );

        await owner.Api.PutAsync(
            "/api/v1/account/username",
            new { username = "Бродник", password = Person.GoodPassword }
        );
        await site.SettleAsync();
        await RepeatOldRenameAsync();
        Assert.Equal("Бродник", (string?)(await place.ReadAsync())["author"]);
        using var archive = new ZipArchive(
            new MemoryStream((await owner.Api.GetAsync("/api/v1/account/export")).Bytes)
        );
        Assert.Contains("Стара чешма", new StreamReader(archive.GetEntry("places/places.json")!.Open()).ReadToEnd());
        Assert.Contains(
            "Лична бележка",
            new StreamReader(archive.GetEntry("places/suggestions.json")!.Open()).ReadToEnd()
        );
        Assert.Single(archive.Entries, entry => entry.FullName.StartsWith("places/photos/", StringComparison.Ordinal));

        await owner.Api.PostAsync("/api/v1/account/deletion", new { password = Person.GoodPassword, keepContent });
        await site.Anyone.PostAsync(
            "/api/v1/auth/confirm-deletion",
            new { token = (await owner.MailAsync("deletion")).Token() }
        );
        await site.SettleAsync();
        await RepeatOldRenameAsync();
        var left = keepContent ? HttpStatusCode.OK : HttpStatusCode.NotFound;
        Assert.Equal(
            (left, left),
            ((await site.Anyone.GetAsync(place.Api)).Status, (await site.Anyone.GetAsync(photo)).Status)
        );
        if (keepContent)
            Assert.Contains("a former member", (await site.Anyone.PageAsync(place.Page)).Text(".byline"));
        Assert.Equal(
            [other.Name],
            await site.SqlAsync<string>("select name from places.mt_doc_contributor where name is not null")
        );
        Assert.Empty((await other.Api.JsonAsync("/api/v1/suggestions"))["waiting"]!.AsArray());
    }
}
