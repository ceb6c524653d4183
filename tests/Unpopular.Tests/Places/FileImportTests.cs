using System.Text;
using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

public sealed class FileImportTests
{
    [Fact]
    public async Task An_interrupted_import_finishes_and_a_further_one_changes_only_what_differs()
    {
        await using var site = await TestSite.StartAsync();
        var file =
            $"name,lat,lon,description\n{string.Concat(Enumerable.Range(0, 600).Select(n => $"Място {n},42.{n + 100},25,\n"))}Място 0,42.100,25,Друго\n";
        Assert.NotNull((await site.TryImportAsync(Encoding.UTF8.GetBytes($"{file}\"Недовършено"))).Refusal);
        await Assert.ThrowsAsync<OperationCanceledException>(() =>
            site.ImportAsync(
                Encoding.UTF8.GetBytes(file),
                new() { Progress = (_, _) => throw new OperationCanceledException() }
            )
        );

        Assert.Equal("100 0 500 602", Counts(await site.ImportAsync(file)));
        Assert.Equal("0 0 600 602", Counts(await site.ImportAsync(file)));
        Assert.Equal("0 1 599 602", Counts(await site.ImportAsync(file.Replace("42.107,25,", "42.107,25,Ново"))));

        static string Counts(ImportReport report) =>
            $"{report.Added} {report.Updated} {report.Unchanged} {report.Skipped.Single().Row}";
    }

    [Fact]
    public async Task The_web_import_publishes_only_what_its_member_ticks()
    {
        var site = await Sites.Members;
        var (member, stranger) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var near = await stranger.AddPlaceAsync(new { title = "Кулата малка", location = "43.081,25.62" });
        Task<Answer> UploadAsync(byte[] file) => member.Api.UploadAsync(HttpMethod.Post, "/api/v1/imports", file);
        async Task<List<string>> OwnAsync() =>
            (await site.Anyone.JsonAsync($"/api/v1/places?author={member.Name}")).Titles();

        Assert.Contains("command line", (await UploadAsync(ReadFile.Case("whole-dump.sql"))).ErrorOf("file"));
        var stale = (await UploadAsync(ReadFile.Case("excel-bg.csv"))).Header("Location");
        var upload = (await UploadAsync(ReadFile.Case("takeout-saved.json"))).Expect(HttpStatusCode.Created);
        var (preview, path) = (upload.Json, upload.Header("Location")!);
        Assert.Equal(
            (3, 3, near.Id),
            (
                (int)preview["total"]!,
                (int)preview["skipped"]![0]!["row"]!,
                (long)preview["items"]![2]!["duplicates"]![0]!["id"]!
            )
        );
        Assert.Empty(await OwnAsync());

        (await stranger.Api.GetAsync(path)).Expect(HttpStatusCode.NotFound);
        (await member.Api.PostAsync($"{stale}/publish", new { rows = new[] { 1 } })).Expect(HttpStatusCode.NotFound);
        (await member.Api.PostAsync($"{path}/publish", new { rows = new[] { 4 } })).ErrorOf("rows");
        foreach (var added in new[] { 1, 0 })
            Assert.Equal(
                added,
                (int)(await member.Api.PostAsync($"{path}/publish", new { rows = new[] { 3 } })).Json["added"]!
            );
        Assert.Equal(["Малката кула"], await OwnAsync());

        (await member.Api.DeleteAsync(path)).Expect(HttpStatusCode.NoContent);
        Assert.Equal(
            [0],
            await site.SqlAsync<long>(
                $"select count(*) from places.mt_doc_draftpage where owner_id = '{await member.IdAsync()}'"
            )
        );
    }

    [Fact]
    public async Task The_whole_dump_comes_back_once_with_its_people_and_photos()
    {
        await using var site = await TestSite.StartAsync();
        using var folder = new TempFolder();
        File.WriteAllBytes(
            folder["photos.zip"],
            ReadFile.Zip(("uploads/KEPT.png", Pictures.Make(width: 60, height: 40)))
        );
        var (dump, warnings) = (ReadFile.Case("whole-dump.sql"), new List<string>());
        var options = new ImportOptions { PhotosPath = folder["photos.zip"], Warn = warnings.Add };
        await site.ImportAsync(dump, options with { IsDryRun = true });
        Assert.Equal([0], await site.SqlAsync<long>("select count(*) from accounts.mt_doc_account"));

        Assert.Equal(2, (await site.ImportAsync(dump, options)).Added);
        Assert.Equal(
            ["users 2", "users 4", "Photos that are not in the backup, and stay links"],
            warnings.Select(warning => warning.Split(':')[0])
        );

        var owner = new Person(site, "Планинар");
        (await owner.AskForTokenAsync("друга парола")).Expect(HttpStatusCode.Unauthorized);
        for (var time = 0; time < 2; time++)
            owner.Api.Headers["Authorization"] =
                $"Bearer {(await owner.AskForTokenAsync("старата ми парола")).Expect(HttpStatusCode.OK).Json["token"]}";
        Assert.Equal(
            ["$argon", "$2b$04", "$2b$04"],
            await site.SqlAsync<string>(
                "select left(data ->> 'passwordHash', 6) from accounts.mt_doc_account order by id"
            )
        );
        var members = await owner.Api.JsonAsync("/api/v1/admin/members");
        Assert.Equal(
            ["waiting member False", "две_думи member True", "Планинар admin True"],
            members["items"]!
                .AsArray()
                .Select(member => $"{member!["username"]} {member["role"]} {(bool)member["isVerified"]!}")
        );

        var place = await site.Anyone.JsonAsync("/api/v1/places/1");
        Assert.Equal(
            ("Планинар", null, 60),
            ((string?)place["author"], (int?)place["photos"]![0]!["width"], (int?)place["photos"]![1]!["width"])
        );
        (await site.Anyone.GetAsync((string)place["photos"]![1]!["url"]!)).Expect(HttpStatusCode.OK);
        var comment = Assert.Single((await owner.Api.JsonAsync("/api/v1/places/1/comments"))["items"]!.AsArray())!;
        Assert.Equal(
            "Два\nреда две_думи 2 1 Благодаря -1",
            $"{comment["text"]} {comment["author"]} {comment["score"]} {comment["vote"]} {comment["replies"]![0]!["text"]} {comment["replies"]![0]!["score"]}"
        );
        Assert.Equal(
            """{"likes":2,"liked":true,"saved":true,"visited":false}""",
            (await owner.Api.GetAsync("/api/v1/places/2/marks")).Text
        );
        Assert.Equal("<p>Вземи <b>шише</b></p>", (string?)(await owner.Api.JsonAsync("/api/v1/places/2/note"))["html"]);
        Assert.Contains("Новата чешма", (await owner.Api.GetAsync("/api/v1/admin/suggestions")).Text);
        var reports = await owner.Api.JsonAsync("/api/v1/admin/reports?view=all");
        Assert.Equal(
            [("reply", 3), ("place", 0)],
            reports.Each<string>("targetType").Zip(reports.Each<int>("priority"))
        );

        await owner.Api.DeleteAsync("/api/v1/places/2/like");
        await owner.ModerateAsync($"comment/{comment["id"]}", "delete");
        await owner.Api.PutAsync("/api/v1/admin/content/place/2/priority", new { priority = -1 });
        var before = await StateAsync();
        Assert.Equal(2, (await site.ImportAsync(dump, options)).Unchanged);
        Assert.Equal(before, await StateAsync());

        async Task<string> StateAsync() =>
            (await owner.Api.JsonAsync("/api/v1/admin/overview")).ToJsonString()
            + (await site.Anyone.JsonAsync("/api/v1/places/1"))["photos"];
    }

    [Fact]
    public async Task With_approval_on_neither_an_import_nor_a_Feature_goes_straight_to_the_public()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Unpopular:Moderation:PlacesToApprove"] = "1" } }
        );
        var member = await site.NewMemberAsync();
        await member.Api.PostAsync(
            $"{(await member.Api.UploadAsync(HttpMethod.Post, "/api/v1/imports", ReadFile.Case("one-column.csv"))).Header("Location")}/publish",
            new { rows = new[] { 1 } }
        );
        await member.Api.PostAsync("/api/v1/features", Features.Point("a"));
        Assert.Equal(
            ["waiting", "waiting"],
            (await (await site.NewMemberAsync(Role.Moderator)).Api.JsonAsync("/api/v1/admin/places")).Each<string>(
                "state"
            )
        );
    }
}
