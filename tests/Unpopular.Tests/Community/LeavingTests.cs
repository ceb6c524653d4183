namespace Unpopular.Tests.Community;

public sealed class LeavingTests : SoloSiteTest
{
    [Fact]
    public async Task The_export_holds_each_kind_of_thing_that_the_member_made()
    {
        var (leaver, _) = await ShareAPlaceAsync();

        var export = await leaver.ExportAccountAsync();

        var itemsInEachFile = export
            .Where(file => file.Key.StartsWith("community/", StringComparison.Ordinal))
            .Select(file => JsonNode.Parse(file.Value).AsArray().Count);
        Assert.Equal([1, 1, 1, 1, 1, 1, 1], itemsInEachFile);
    }

    [Theory]
    [InlineData(true, "Тръгвам")]
    [InlineData(false, "")]
    public async Task A_deleted_account_leaves_at_most_the_text_of_its_comments(bool keepContent, string leftText)
    {
        var (leaver, place) = await ShareAPlaceAsync();
        var leaverId = await leaver.IdAsync();

        await leaver.DeleteAccountAsync(keepContent);

        var comments = await Site.Anyone.JsonAsync($"{place.Api}/comments");
        var comment = comments["items"][0];
        Assert.Equal(leftText, (string?)comment["text"]);
        Assert.Null(comment["author"]);

        var reply = comment["replies"][0];
        Assert.Equal("Оставам", (string?)reply["text"]);
        Assert.Equal(0, (int)reply["score"]);

        var stored = await place.ReadAsync();
        Assert.Equal(0, (int)stored["likes"]);
        Assert.DoesNotContain($"{leaverId}", string.Concat(await CommunityRowsAsync()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_erased_place_leaves_only_the_note_and_the_list_that_were_about_it(bool leaverKeepsContent)
    {
        await Site.EmptyBinAsync();
        var earlierRows = await CommunityRowsAsync();
        var (leaver, place) = await ShareAPlaceAsync();
        await leaver.DeleteAccountAsync(leaverKeepsContent);

        await place.DeleteAsync();
        await Site.EmptyBinAsync();

        var rows = await CommunityRowsAsync();
        var left = rows.Except(earlierRows).Select(row => JsonNode.Parse(row)).ToList();
        Assert.Equal(2, left.Count);
        Assert.Single(left, row => (string)row["text"] == "Лично");
        Assert.Single(left, row => row["placeIds"] is JsonArray { Count: 1 });
    }

    private static async Task KeepPlaceAsync(Person member, AddedPlace place)
    {
        await member.MarkAsync(place, "save");
        await member.WriteNoteAsync(place, "Лично");
        await member.MakeListAsync(new { name = "Излет" }, place);
    }

    /// <summary>The one who will leave does one of everything at the place of a member who stays.</summary>
    private async Task<(Person Leaver, AddedPlace Place)> ShareAPlaceAsync()
    {
        var leaver = await Site.NewMemberAsync();
        var stayer = await Site.NewMemberAsync();
        var place = await stayer.AddPlaceAsync();

        await KeepPlaceAsync(stayer, place);
        await KeepPlaceAsync(leaver, place);
        await leaver.MarkAsync(place, "like");
        await leaver
            .Api.PutAsync("/api/v1/notifications/preferences", new { muted = new[] { "comment" } })
            .ExpectSuccessAsync();

        var comment = await leaver.CommentAsync(place, "Тръгвам");
        var reply = await stayer.CommentAsync(place, "Оставам", comment);
        await leaver.Api.PostAsync($"/api/v1/comments/{reply}/vote", new { value = 1 }).ExpectSuccessAsync();

        await Site.SettleAsync();
        return (leaver, place);
    }

    /// <summary>Every document of the module as JSON, apart from the tombstones, which are meant to stay.</summary>
    private async Task<List<string>> CommunityRowsAsync()
    {
        var tables = await Site.TablesAsync("community");
        var queries = tables.Except(["mt_doc_tombstone"]).Select(table => $"select data::text from community.{table}");
        return await Site.SqlAsync<string>(string.Join(" union all ", queries));
    }
}
