using System.Net.Sockets;
using Npgsql;

namespace Unpopular.Tests.Host;

public sealed class CommandLineTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string[] Serve => ["serve", "--urls", "http://127.0.0.1:0", "--data", _folder["data"]];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_taken_port_is_named_before_anything_is_created()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var line = await RunningProgram.FailsAsync(["serve", "--urls", $"http://{taken.LocalEndpoint}", "--data", _folder["data"]]);
        Assert.Contains($"port {((IPEndPoint)taken.LocalEndpoint).Port} is already in use", line);
        Assert.False(Directory.Exists(_folder["data"]));
    }

    [Theory]
    [InlineData("5000")]
    [InlineData("http://127.0.0.1:port")]
    [InlineData("ftp://127.0.0.1:5000")]
    public async Task A_wrong_listening_address_is_named(string url) =>
        Assert.Contains($"--urls must be an address such as http://127.0.0.1:5000, not \"{url}\"", await RunningProgram.FailsAsync(["serve", "--urls", url, "--data", _folder["data"]]));

    [Fact]
    public async Task An_unwritable_folder_is_named()
    {
        var folder = Path.Combine(_folder.Write("file", ""), "data");
        Assert.Contains($"The data folder {folder} cannot be written", await RunningProgram.FailsAsync(["serve", "--urls", "http://127.0.0.1:0", "--data", folder]));
    }

    [Theory]
    [InlineData("Unpopular__PublicUrl", "example.org")]
    [InlineData("Unpopular__Region", "atlantis")]
    [InlineData("Unpopular__TimeZone", "Mars/Olympus")]
    [InlineData("Unpopular__Map__TileUrl", "https://tiles.example/map.png")]
    [InlineData("DATABASE_URL", "mysql://somewhere")]
    public async Task A_wrong_setting_is_named(string name, string value) =>
        Assert.StartsWith($"unpopular: The setting {name} must", await RunningProgram.FailsAsync(Serve, new() { [name] = value }));

    [Fact]
    public async Task A_refused_database_password_is_explained_and_not_repeated()
    {
        var settings = new NpgsqlConnectionStringBuilder(await TestDatabases.CreateAsync()) { Password = "wrong-secret" };
        var line = await RunningProgram.FailsAsync(Serve, new() { ["DATABASE_URL"] = settings.ConnectionString });
        Assert.Contains($"DATABASE_URL: cannot connect to {settings.Host}:{settings.Port}", line);
        Assert.Contains("password authentication failed", line);
        Assert.DoesNotContain("wrong-secret", line);
    }

    [Fact]
    public async Task Import_uses_the_server_in_DATABASE_URL_and_reports_in_words()
    {
        var database = new NpgsqlConnectionStringBuilder(await TestDatabases.CreateAsync());
        var environment = new Dictionary<string, string> { ["DATABASE_URL"] = $"postgres://{database.Username}:{database.Password}@{database.Host}:{database.Port}/{database.Database}" };
        var dump = Dump.Of(new OldPlace(1, "Тук"), new OldPlace(2, "Париж", "48.85,2.35"));
        string[] Import(string content, params string[] more) => ["import", _folder.Write("dump.sql", content), "--data", _folder["data"], .. more];

        Assert.Contains("The file is truncated", await RunningProgram.FailsAsync(Import(dump[..^60]), environment));
        Assert.EndsWith("Dry run, nothing was stored. Added 1, updated 0, unchanged 0, skipped 1.", await RunningProgram.SucceedsAsync(Import(dump, "--dry-run"), environment));
        Assert.Equal(
            "Row 2 was skipped. location: The point 48.85000, 2.35000 lies outside Bulgaria.\nAdded 1, updated 0, unchanged 0, skipped 1.",
            await RunningProgram.SucceedsAsync(Import(dump), environment));
        Assert.False(Directory.Exists(Path.Combine(_folder["data"], "database")));
    }

    [Fact]
    public async Task A_missing_file_is_named() =>
        Assert.Equal($"unpopular: {_folder["none.sql"]}: There is no such file.", await RunningProgram.FailsAsync(["import", _folder["none.sql"], "--data", _folder["data"]]));

    [Fact]
    public async Task The_generated_handlers_are_fresh()
    {
        await RunningProgram.SucceedsAsync(["codegen", _folder["code"]]);
        Assert.True(Contents(_folder["code"]).SequenceEqual(Contents(Path.Combine(Files.Repository, "src/Host/Generated"))), "Run ./run codegen.");

        static IEnumerable<string> Contents(string folder) =>
            Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order().Select(file => File.ReadAllText(file).ReplaceLineEndings());
    }
}
