using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;

namespace Unpopular.Tests.Places;

/// <summary>A dump that holds all of the original site's tables, with a backup of its photos.</summary>
public sealed class WholeDumpTests(WholeDumpTests.Imported imported) : IClassFixture<WholeDumpTests.Imported>
{
    private TestSite Site => imported.Site;

    private Person Admin => imported.Admin;

    [Fact]
    public void A_dry_run_makes_no_account() => Assert.Equal(0, imported.AccountsAfterDryRun);

    [Fact]
    public void The_import_warns_of_what_it_cannot_bring_back_as_it_was()
    {
        var subjects = imported.Warnings.Select(warning => warning.Split(':')[0]);

        Assert.Equal(["users 2", "users 4", "Photos that are not in the backup, and stay links"], subjects);
    }

    [Fact]
    public async Task An_old_password_is_hashed_anew_at_its_first_use()
    {
        // The admin has signed in once already, and the two others never have.
        var again = await Admin.AskForTokenAsync(Imported.OldPassword);

        var kindsOfHash = await Site.SqlAsync<string>(
            "select left(data ->> 'passwordHash', 6) from accounts.mt_doc_account order by id"
        );

        again.Expect(HttpStatusCode.OK);
        Assert.Equal(["$argon", "$2b$04", "$2b$04"], kindsOfHash);
    }

    [Fact]
    public void An_old_hash_admits_no_other_password() =>
        imported.AnswerToWrongPassword.Expect(HttpStatusCode.Unauthorized);

    [Fact]
    public async Task Members_come_back_with_their_standing()
    {
        var members = await Admin.Api.JsonAsync("/api/v1/admin/members");

        Assert.Equal(["waiting", "две_думи", "Планинар"], members.Each<string>("username"));
        Assert.Equal(["member", "member", "admin"], members.Each<string>("role"));
        Assert.Equal([false, true, true], members.Each<bool>("isVerified"));
    }

    [Fact]
    public async Task A_place_comes_back_with_its_author()
    {
        var place = await Site.Anyone.JsonAsync("/api/v1/places/1");

        Assert.Equal("Планинар", (string?)place["author"]);
    }

    [Fact]
    public async Task Only_a_photo_that_is_in_the_backup_is_stored()
    {
        var place = await Site.Anyone.JsonAsync("/api/v1/places/1");

        var linked = place["photos"][0];
        var stored = place["photos"][1];

        Assert.Null(linked["width"]);
        Assert.Equal(60, (int)stored["width"]);
        await Site.Anyone.GetAsync((string)stored["url"]).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public void Comments_come_back_with_their_replies_and_votes()
    {
        var comment = Assert.Single(imported.Comments["items"].AsArray());
        var reply = comment["replies"][0];

        Assert.Equal("Два\nреда", (string?)comment["text"]);
        Assert.Equal("две_думи", (string?)comment["author"]);
        Assert.Equal(2, (int)comment["score"]);
        Assert.Equal(1, (int)comment["vote"]);
        Assert.Equal("Благодаря", (string?)reply["text"]);
        Assert.Equal(-1, (int)reply["score"]);
    }

    [Fact]
    public void Marks_come_back() =>
        Assert.Equal("""{"likes":2,"liked":true,"saved":true,"visited":false}""", imported.Marks);

    [Fact]
    public async Task Notes_come_back()
    {
        var note = await Admin.Api.JsonAsync("/api/v1/places/2/note");

        Assert.Equal("<p>Вземи <b>шише</b></p>", (string?)note["html"]);
    }

    [Fact]
    public async Task Suggestions_come_back() =>
        Assert.Contains("Новата чешма", await Admin.Api.TextAsync("/api/v1/admin/suggestions"));

    [Fact]
    public void Reports_come_back_with_their_priorities()
    {
        Assert.Equal(["reply", "place"], imported.Reports.Each<string>("targetType"));
        Assert.Equal([3, 0], imported.Reports.Each<int>("priority"));
    }

    [Fact]
    public async Task A_second_import_brings_back_nothing_that_was_removed_since()
    {
        await Admin.Api.DeleteAsync("/api/v1/places/2/like").ExpectSuccessAsync();
        await Admin.ModerateAsync($"comment/{imported.Comments["items"][0]["id"]}", "delete");
        await Admin.Api.PutAsync("/api/v1/admin/content/place/2/priority", new { priority = -1 }).ExpectSuccessAsync();
        await Site.SettleAsync();
        var before = await SnapshotAsync();

        var report = await imported.ImportAsync(isDryRun: false);

        Assert.Equal(2, report.Unchanged);
        Assert.Equal(before, await SnapshotAsync());
    }

    private async Task<(string Overview, string Photos)> SnapshotAsync()
    {
        var overview = await Admin.Api.TextAsync("/api/v1/admin/overview");
        var place = await Site.Anyone.JsonAsync("/api/v1/places/1");
        return (overview, place["photos"].ToJsonString());
    }

    /// <summary>It keeps the answers that one of the tests goes on to change.</summary>
    public sealed class Imported : Fixture
    {
        internal const string OldPassword = "старата ми парола";

        internal Person Admin { get; private set; }

        internal long AccountsAfterDryRun { get; private set; }

        internal List<string> Warnings { get; } = [];

        internal Answer AnswerToWrongPassword { get; private set; }

        internal JsonNode Comments { get; private set; }

        internal string Marks { get; private set; }

        internal JsonNode Reports { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            await ImportAsync(isDryRun: true, Warnings.Add);
            AccountsAfterDryRun = await Site.CountRowsAsync("accounts.mt_doc_account");

            var report = await ImportAsync(isDryRun: false, Warnings.Add);
            Assert.Equal(2, report.Added);

            Admin = new Person(Site, "Планинар");
            AnswerToWrongPassword = await Admin.AskForTokenAsync("друга парола");
            var signIn = await Admin.AskForTokenAsync(OldPassword).ExpectAsync(HttpStatusCode.OK);
            Admin.Api.UseToken((string)signIn.Json["token"]);

            Comments = await Admin.Api.JsonAsync("/api/v1/places/1/comments");
            Marks = await Admin.Api.TextAsync("/api/v1/places/2/marks");
            Reports = await Admin.Api.JsonAsync("/api/v1/admin/reports?view=all");
        }

        internal async Task<ImportReport> ImportAsync(bool isDryRun, Action<string>? warn = null)
        {
            using var folder = new TempFolder();
            var photo = Pictures.Make(width: 60, height: 40);
            File.WriteAllBytes(folder["photos.zip"], ReadFile.Zip(("uploads/KEPT.png", photo)));

            var options = new ImportOptions
            {
                IsDryRun = isDryRun,
                PhotosPath = folder["photos.zip"],
                Warn = warning => warn?.Invoke(warning),
            };
            return await Site.ImportAsync(ReadFile.Case("whole-dump.sql"), options);
        }
    }
}
