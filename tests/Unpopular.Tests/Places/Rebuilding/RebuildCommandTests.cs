namespace Unpopular.Tests.Places.Rebuilding;

/// <summary>Real processes, on the backup that the first release made.</summary>
public sealed class RebuildCommandTests
{
    [Fact]
    public async Task The_command_lists_anew_only_the_places_whose_rows_are_wrong()
    {
        await using var site = await RestoreFirstReleaseAsync();
        string[] rebuild = ["rebuild", "--data", site.Data.Path];
        await RunningProgram.SucceedsAsync(rebuild, site.Environment);
        await TestDatabases.AskAsync(site.ConnectionString, "delete from places.listing where id = 1");

        var output = await RunningProgram.SucceedsAsync(rebuild, site.Environment);

        Assert.Equal("The rebuild is finished. Places that were listed anew: 1.", output);
        Assert.Equal(1, await site.CountAsync("places.listing where id = 1"));
    }

    [Fact]
    public async Task A_server_rebuilds_by_itself_what_another_release_derived()
    {
        await using var site = await RestoreFirstReleaseAsync();
        await TestDatabases.AskAsync(site.ConnectionString, "update places.listing set all_keys = 'other'");

        await using var server = site.Serve();
        var visitor = await server.VisitAsync();
        await TestRun.Eventually(() => server.Output.Contains("The rebuild is finished"), "the rebuild");

        foreach (var query in new[] { "q=cheshma", "kind=spring", "q=fountains+near+Stara+Zagora" })
        {
            Assert.Equal(["Старата чешма"], await visitor.TitlesAsync($"/api/v1/places?{query}"));
        }
    }

    private static async Task<Installation> RestoreFirstReleaseAsync()
    {
        var site = await Installation.CreateAsync();
        string[] restore = ["restore", Files.ReleasedBackup(format: 1), "--data", site.Data.Path];
        await RunningProgram.SucceedsAsync(restore, site.Environment);
        return site;
    }
}
