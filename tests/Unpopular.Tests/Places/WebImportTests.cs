namespace Unpopular.Tests.Places;

public sealed class WebImportTests : SharedSiteTest
{
    // It has three places, and between them a row that is skipped.
    private const string SavedPlaces = "takeout-saved.json";

    private Person _member;

    [Fact]
    public async Task A_database_dump_is_left_to_the_command_line()
    {
        var answer = await UploadAsync("whole-dump.sql");

        Assert.Contains("command line", answer.ErrorOf("file"));
    }

    [Fact]
    public async Task The_preview_counts_its_rows_apart_from_the_skipped()
    {
        var upload = await UploadAsync(SavedPlaces);

        var preview = upload.Expect(HttpStatusCode.Created).Json;
        Assert.Equal(3, (int)preview["total"]);
        Assert.Equal(3, (int)preview["skipped"][0]["row"]);
    }

    [Fact]
    public async Task The_preview_names_a_near_duplicate()
    {
        var near = await Stranger.AddPlaceAsync(new { title = "Кулата малка", location = "43.081,25.62" });

        var upload = await UploadAsync(SavedPlaces);

        var preview = upload.Expect(HttpStatusCode.Created).Json;
        Assert.Equal(near.Id, (long)preview["items"][2]["duplicates"][0]["id"]);
    }

    [Fact]
    public async Task A_stranger_cannot_see_a_preview()
    {
        var import = await UploadAsync(SavedPlaces).CreatesAsync();

        var answer = await Stranger.Api.GetAsync(import);

        answer.Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_new_upload_replaces_the_earlier_one()
    {
        var earlier = await UploadAsync("excel-bg.csv").CreatesAsync();

        await UploadAsync(SavedPlaces).CreatesAsync();

        await PublishAsync(earlier, row: 1).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_row_that_the_preview_lacks_is_refused()
    {
        var import = await UploadAsync(SavedPlaces).CreatesAsync();

        var answer = await PublishAsync(import, row: 4);

        answer.ErrorOf("rows");
    }

    [Fact]
    public async Task Only_what_the_member_ticks_is_published_once()
    {
        var import = await UploadAsync(SavedPlaces).CreatesAsync();
        Assert.Empty(await OwnTitlesAsync());

        var first = await PublishAsync(import, row: 3).ExpectSuccessAsync();
        var second = await PublishAsync(import, row: 3).ExpectSuccessAsync();

        Assert.Equal(1, (int)first.Json["added"]);
        Assert.Equal(0, (int)second.Json["added"]);
        Assert.Equal(["Малката кула"], await OwnTitlesAsync());
    }

    [Fact]
    public async Task A_discarded_import_leaves_no_draft_of_itself_or_of_the_one_that_it_replaced()
    {
        await UploadAsync("excel-bg.csv").CreatesAsync();
        var import = await UploadAsync(SavedPlaces).CreatesAsync();
        var memberId = await _member.IdAsync();

        await _member.Api.DeleteAsync(import).ExpectAsync(HttpStatusCode.NoContent);

        Assert.Equal(0, await Site.CountRowsAsync($"places.mt_doc_draftpage where owner_id = '{memberId}'"));
    }

    private protected override async Task ArrangeAsync() => _member = await Site.NewMemberAsync();

    private Task<Answer> UploadAsync(string name) =>
        _member.Api.UploadAsync(HttpMethod.Post, "/api/v1/imports", ReadFile.Case(name));

    private Task<Answer> PublishAsync(string import, int row) =>
        _member.Api.PostAsync($"{import}/publish", new { rows = new[] { row } });

    private Task<List<string>> OwnTitlesAsync() => Site.Anyone.TitlesAsync($"/api/v1/places?author={_member.Name}");
}
