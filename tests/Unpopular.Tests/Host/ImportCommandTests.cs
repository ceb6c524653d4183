using Npgsql;

namespace Unpopular.Tests.Host;

public sealed class ImportCommandTests : IAsyncLifetime
{
    private static readonly string OneInsideOneOutside = Dump.Of(
        new OldPlace(1, "Тук"),
        new OldPlace(2, "Париж", "48.85,2.35")
    );

    private readonly TempFolder _folder = new();
    private readonly Dictionary<string, string> _environment = [];
    private string _database = "";

    private string Data => _folder["data"];

    public async ValueTask InitializeAsync()
    {
        _database = await TestDatabases.CreateAsync();

        var parts = new NpgsqlConnectionStringBuilder(_database);
        var url = $"postgres://{parts.Username}:{parts.Password}@{parts.Host}:{parts.Port}/{parts.Database}";
        _environment["DATABASE_URL"] = url;
    }

    public ValueTask DisposeAsync()
    {
        _folder.Dispose();
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task A_truncated_file_is_refused_and_nothing_is_stored()
    {
        var complaint = await RunningProgram.FailsAsync(Import(OneInsideOneOutside[..^60]), _environment);

        Assert.Contains("The file is truncated", complaint);
        await ExpectNoPlacesAsync();
    }

    [Fact]
    public async Task A_dry_run_reports_and_stores_nothing()
    {
        var report = await RunningProgram.SucceedsAsync(Import(OneInsideOneOutside, "--dry-run"), _environment);

        Assert.EndsWith("Dry run, nothing was stored. Added 1, updated 0, unchanged 0, skipped 1.", report);
        await ExpectNoPlacesAsync();
    }

    [Fact]
    public async Task An_unknown_owner_is_named()
    {
        var complaint = await RunningProgram.FailsAsync(Import(OneInsideOneOutside, "--owner", "nobody"), _environment);

        Assert.Contains("--owner nobody: There is no such member", complaint);
    }

    [Fact]
    public async Task What_import_reports_as_added_comes_out_of_the_server_in_DATABASE_URL()
    {
        var exported = _folder["all.kml"];
        string[] export = ["export", "--format", "kml", "--output", exported, "--data", Data];

        var report = await RunningProgram.SucceedsAsync(Import(OneInsideOneOutside), _environment);
        await RunningProgram.SucceedsAsync(export, _environment);

        string[] expectedLines =
        [
            "Row 2 was skipped. location: The point 48.85000, 2.35000 lies outside Bulgaria.",
            "Added 1, updated 0, unchanged 0, skipped 1.",
        ];
        Assert.Equal(expectedLines, report.Split('\n'));
        var place = Assert.Single(ReadFile.Of(File.ReadAllBytes(exported)).Places);
        Assert.Equal("Тук", place.Title);
        Assert.False(Directory.Exists(Path.Combine(Data, "database")));
    }

    private string[] Import(string dump, params string[] options) =>
        ["import", _folder.Write("dump.sql", dump), "--data", Data, .. options];

    private async Task ExpectNoPlacesAsync()
    {
        var count = await TestDatabases.AskAsync(_database, "select count(*) from places.mt_doc_place");
        Assert.Equal(0L, count);
    }
}
