using System.Net.Sockets;
using System.Text.RegularExpressions;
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
        var line = await RunningProgram.FailsAsync([
            "serve",
            "--urls",
            $"http://{taken.LocalEndpoint}",
            "--data",
            _folder["data"],
        ]);
        Assert.Contains($"port {((IPEndPoint)taken.LocalEndpoint).Port} is already in use", line);
        Assert.False(Directory.Exists(_folder["data"]));
    }

    [Theory]
    [InlineData("5000")]
    [InlineData("http://127.0.0.1:port")]
    [InlineData("ftp://127.0.0.1:5000")]
    public async Task A_wrong_listening_address_is_named(string url) =>
        Assert.Contains(
            $"--urls must be an address such as http://127.0.0.1:5000, not \"{url}\"",
            await RunningProgram.FailsAsync(["serve", "--urls", url, "--data", _folder["data"]])
        );

    [Fact]
    public async Task An_unwritable_folder_is_named()
    {
        var folder = Path.Combine(_folder.Write("file", ""), "data");
        Assert.Contains(
            $"The data folder {folder} cannot be written",
            await RunningProgram.FailsAsync(["serve", "--urls", "http://127.0.0.1:0", "--data", folder])
        );
    }

    [Theory]
    [InlineData("Unpopular__PublicUrl", "example.org")]
    [InlineData("Unpopular__Region", "atlantis")]
    [InlineData("Unpopular__TimeZone", "Mars/Olympus")]
    [InlineData("Unpopular__Map__TileUrl", "https://tiles.example/map.png")]
    [InlineData("Unpopular__Mail__Port", "smtp")]
    [InlineData("Unpopular__Proxies", "nginx")]
    [InlineData("DATABASE_URL", "mysql://somewhere")]
    public async Task A_wrong_setting_is_named(string name, string value) =>
        Assert.StartsWith(
            $"unpopular: The setting {name} must",
            await RunningProgram.FailsAsync(Serve, new() { [name] = value })
        );

    [Fact]
    public async Task A_refused_database_password_is_explained_and_not_repeated()
    {
        var settings = new NpgsqlConnectionStringBuilder(await TestDatabases.CreateAsync())
        {
            Password = "wrong-secret",
        };
        var line = await RunningProgram.FailsAsync(Serve, new() { ["DATABASE_URL"] = settings.ConnectionString });
        Assert.Contains($"DATABASE_URL: cannot connect to {settings.Host}:{settings.Port}", line);
        Assert.Contains("password authentication failed", line);
        Assert.DoesNotContain("wrong-secret", line);
    }

    [Fact]
    public async Task Import_uses_the_server_in_DATABASE_URL_and_reports_in_words()
    {
        var database = new NpgsqlConnectionStringBuilder(await TestDatabases.CreateAsync());
        var environment = new Dictionary<string, string>
        {
            ["DATABASE_URL"] =
                $"postgres://{database.Username}:{database.Password}@{database.Host}:{database.Port}/{database.Database}",
        };
        var dump = Dump.Of(new OldPlace(1, "Тук"), new OldPlace(2, "Париж", "48.85,2.35"));
        string[] Import(string content, params string[] more) =>
            ["import", _folder.Write("dump.sql", content), "--data", _folder["data"], .. more];

        Assert.Contains("The file is truncated", await RunningProgram.FailsAsync(Import(dump[..^60]), environment));
        Assert.EndsWith(
            "Dry run, nothing was stored. Added 1, updated 0, unchanged 0, skipped 1.",
            await RunningProgram.SucceedsAsync(Import(dump, "--dry-run"), environment)
        );
        Assert.Equal(
            "Row 2 was skipped. location: The point 48.85000, 2.35000 lies outside Bulgaria.\nAdded 1, updated 0, unchanged 0, skipped 1.",
            await RunningProgram.SucceedsAsync(Import(dump), environment)
        );
        Assert.Contains(
            "--owner nobody: There is no such member",
            await RunningProgram.FailsAsync(Import(dump, "--owner", "nobody"), environment)
        );
        await RunningProgram.SucceedsAsync(
            ["export", "--format", "kml", "--output", _folder["all.kml"], "--data", _folder["data"]],
            environment
        );
        Assert.Equal("Тук", Assert.Single(ReadFile.Of(File.ReadAllBytes(_folder["all.kml"])).Places).Title);
        Assert.False(Directory.Exists(Path.Combine(_folder["data"], "database")));
    }

    [Fact]
    public async Task The_first_admin_comes_from_a_printed_link_and_more_from_user_add()
    {
        var environment = new Dictionary<string, string>
        {
            ["DATABASE_URL"] = await TestDatabases.CreateAsync(),
            ["Unpopular__RateLimits__Enabled"] = "false",
        };
        await using (var server = new RunningProgram(Serve, environment))
        {
            var visitor = await server.VisitAsync();
            var link = Regex.Match(server.Output, @"Become one at (\S+)").Groups[1].Value;
            var form = await visitor.PageAsync(link);
            Assert.Equal(
                "/account",
                (
                    await visitor.SubmitAsync(
                        form,
                        "Create account",
                        new
                        {
                            username = "стопанин",
                            email = "one@example.org",
                            password = Person.GoodPassword,
                        }
                    )
                ).RedirectedTo
            );
            Assert.Equal("Admin", (await visitor.PageAsync("/users/стопанин")).Text(".tag"));
            (await visitor.GetAsync(link)).Expect(HttpStatusCode.BadRequest);

            string[] add = ["user", "add", "helper", "two@example.org", "--admin", "--data", _folder["data"]];
            Assert.Contains(
                "password: Needs at least 10 characters",
                await RunningProgram.FailsAsync(add, environment, input: "short\n")
            );
            Assert.Equal(
                "Added helper.",
                await RunningProgram.SucceedsAsync(add, environment, input: " парола с интервали \r\n")
            );
            var token = (
                await visitor.PostAsync(
                    "/api/v1/auth/token",
                    new { login = "helper", password = " парола с интервали " }
                )
            )
                .Expect(HttpStatusCode.OK)
                .Json["token"];
            var account = (await visitor.GetAsync("/api/v1/account", ("Authorization", $"Bearer {token}"))).Json;
            Assert.Equal(("admin", true), ((string?)account["role"], (bool)account["isVerified"]!));

            // Without a mail server, mail lands in a file that the log names, and its link stays out of the log.
            await visitor.PostAsync("/api/v1/auth/forgot-password", new { login = "helper" });
            await TestRun.Eventually(() => Task.FromResult(server.Output.Contains(".eml")), "the mail to be announced");
            Assert.Matches(
                @"/account/reset-password\?token=[\w-]{43}\s",
                File.ReadAllText(Regex.Match(server.Output, @"\S+\.eml").Value)
            );
            Assert.DoesNotMatch($"reset-password|интервали|{token}", server.Output);
        }

        await using var restarted = new RunningProgram(Serve, environment);
        await restarted.VisitAsync();
        Assert.DoesNotContain("set-up", restarted.Output);
    }

    [Fact]
    public async Task A_missing_file_is_named() =>
        Assert.Equal(
            $"unpopular: {_folder["none.sql"]}: There is no such file.",
            await RunningProgram.FailsAsync(["import", _folder["none.sql"], "--data", _folder["data"]])
        );

    [Fact]
    public async Task The_generated_handlers_are_fresh()
    {
        await RunningProgram.SucceedsAsync(["codegen", _folder["code"]]);
        Assert.True(
            Contents(_folder["code"]).SequenceEqual(Contents(Path.Combine(Files.Repository, "src/Host/Generated"))),
            "Run ./run codegen."
        );

        static IEnumerable<string> Contents(string folder) =>
            Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Order()
                .Select(file => File.ReadAllText(file).ReplaceLineEndings());
    }
}
