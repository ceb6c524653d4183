using System.Globalization;
using Npgsql;
using Unpopular.Host.Database;

namespace Unpopular.Tests.Host;

public sealed class EmbeddedDatabaseTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Data => _folder["папка with spaces"];

    private string PidFile => Path.Combine(Data, "database/pgdata/postmaster.pid");

    private int PostgresId => int.Parse(File.ReadLines(PidFile).First(), CultureInfo.InvariantCulture);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Places_survive_a_stop_and_every_kind_of_kill()
    {
        await using (var first = RunningProgram.Serve(Data, "--starter"))
        {
            var visitor = await first.VisitAsync();
            Assert.Equal(40, await CountAsync(visitor));

            var dump = _folder.Write("dump.sql", Dump.Of(new OldPlace(1, "Ново място")));
            Assert.Equal(
                """{"added":1,"updated":0,"unchanged":0,"skipped":[]}""",
                await RunningProgram.SucceedsAsync(["import", dump, "--json", "--data", Data])
            );
            await TestRun.Eventually(async () => await CountAsync(visitor) == 41, "the command's change to show");

            // Nothing but the site would start the embedded server again.
            var killed = PostgresId;
            await RunningProgram.SignalAsync("QUIT", killed);
            await TestRun.Eventually(
                async () =>
                    (await visitor.GetAsync("/health/ready")).Status == HttpStatusCode.OK
                    && File.Exists(PidFile)
                    && PostgresId != killed,
                "a new database server"
            );
            await first.SignalAsync("KILL");
        }

        var orphan = PostgresId;
        await using (var second = RunningProgram.Serve(Data, "--starter"))
        {
            Assert.Equal(41, await CountAsync(await second.VisitAsync()));
            Assert.Equal(orphan, PostgresId);
            await second.SignalAsync("KILL");
            await RunningProgram.SignalAsync("KILL", orphan);
        }

        await using var third = RunningProgram.Serve(Data);
        Assert.Equal(41, await CountAsync(await third.VisitAsync()));
        Assert.Equal(0, await third.SignalAsync("TERM"));
        Assert.False(File.Exists(PidFile));
        Assert.DoesNotMatch("warn:|fail:", third.Output);
    }

    [Fact]
    public async Task Only_the_stored_password_opens_it_and_a_lost_one_is_replaced()
    {
        await using (var server = await EmbeddedPostgres.JoinAsync(Data, CancellationToken.None))
        {
            Assert.Equal(
                "127.0.0.1|",
                await AskAsync(
                    server.ConnectionString,
                    "select current_setting('listen_addresses') || '|' || current_setting('unix_socket_directories')"
                )
            );
            await AskAsync(server.ConnectionString, "create table kept as select 'still here' as note");
            var guess = new NpgsqlConnectionStringBuilder(server.ConnectionString) { Password = "unpopular" };
            var refused = await Assert.ThrowsAsync<PostgresException>(() =>
                AskAsync(guess.ConnectionString, "select 1")
            );
            Assert.Equal(PostgresErrorCodes.InvalidPassword, refused.SqlState);
        }

        var access = Path.Combine(Data, "access.json");
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(access));
        File.Delete(access);

        await using var again = await EmbeddedPostgres.JoinAsync(Data, CancellationToken.None);
        Assert.Equal("still here", await AskAsync(again.ConnectionString, "select note from kept"));
    }

    [Fact]
    public async Task A_copy_of_a_live_folder_gets_a_server_of_its_own()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Copies with GNU cp.");
        await using var original = await EmbeddedPostgres.JoinAsync(Data, CancellationToken.None);
        using (var copying = System.Diagnostics.Process.Start("cp", ["-r", Data, _folder["copy"]]))
            await copying.WaitForExitAsync();

        await using (var copy = await EmbeddedPostgres.JoinAsync(_folder["copy"], CancellationToken.None))
            await AskAsync(copy.ConnectionString, "create table only_in_copy ()");

        Assert.Equal(true, await AskAsync(original.ConnectionString, "select to_regclass('only_in_copy') is null"));
    }

    private static async Task<int> CountAsync(Visitor visitor) =>
        (int)(await visitor.JsonAsync("/api/v1/places"))["total"]!;

    private static async Task<object?> AskAsync(string connectionString, string sql)
    {
        await using var database = NpgsqlDataSource.Create(connectionString);
        await using var command = database.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }
}
