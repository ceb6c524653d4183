using System.Net.Sockets;
using Npgsql;

namespace Unpopular.Tests.Host;

/// <summary>A mistake at the start is named in one line.</summary>
public sealed class CommandLineTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Data => _folder["data"];

    private string[] Serve => RunningProgram.ServeArguments(Data);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_taken_port_is_named_before_anything_is_created()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var taken = (IPEndPoint)listener.LocalEndpoint;

        var complaint = await RunningProgram.FailsAsync(["serve", "--urls", $"http://{taken}", "--data", Data]);

        Assert.Contains($"port {taken.Port} is already in use", complaint);
        Assert.False(Directory.Exists(Data));
    }

    [Theory]
    [InlineData("5000")]
    [InlineData("http://127.0.0.1:port")]
    [InlineData("ftp://127.0.0.1:5000")]
    public async Task A_wrong_listening_address_is_named(string url)
    {
        var complaint = await RunningProgram.FailsAsync(["serve", "--urls", url, "--data", Data]);

        Assert.Contains($"--urls must be an address such as http://127.0.0.1:5000, not \"{url}\"", complaint);
    }

    [Fact]
    public async Task An_unwritable_folder_is_named()
    {
        var insideAFile = Path.Combine(_folder.Write("file", ""), "data");

        var complaint = await RunningProgram.FailsAsync(RunningProgram.ServeArguments(insideAFile));

        Assert.Contains($"The data folder {insideAFile} cannot be written", complaint);
    }

    [Theory]
    [InlineData("Unpopular__PublicUrl", "example.org")]
    [InlineData("Unpopular__Region", "atlantis")]
    [InlineData("Unpopular__TimeZone", "Mars/Olympus")]
    [InlineData("Unpopular__Map__TileUrl", "https://tiles.example/map.png")]
    [InlineData("Unpopular__Mail__Port", "smtp")]
    [InlineData("Unpopular__Proxies", "nginx")]
    [InlineData("DATABASE_URL", "mysql://somewhere")]
    public async Task A_wrong_setting_is_named(string name, string value)
    {
        var complaint = await RunningProgram.FailsAsync(Serve, new() { [name] = value });

        Assert.StartsWith($"unpopular: The setting {name} must", complaint);
    }

    [Fact]
    public async Task A_refused_database_password_is_explained_and_not_repeated()
    {
        var database = await TestDatabases.CreateAsync();
        var settings = new NpgsqlConnectionStringBuilder(database) { Password = "wrong-secret" };

        var complaint = await RunningProgram.FailsAsync(Serve, new() { ["DATABASE_URL"] = settings.ConnectionString });

        Assert.Contains($"DATABASE_URL: cannot connect to {settings.Host}:{settings.Port}", complaint);
        Assert.Contains("password authentication failed", complaint);
        Assert.DoesNotContain("wrong-secret", complaint);
    }

    [Fact]
    public async Task A_missing_file_is_named()
    {
        var missing = _folder["none.sql"];

        var complaint = await RunningProgram.FailsAsync(["import", missing, "--data", Data]);

        Assert.Equal($"unpopular: {missing}: There is no such file.", complaint);
    }
}
