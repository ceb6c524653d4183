using System.Diagnostics;
using System.IO.Compression;
using Npgsql;
using Unpopular.Host.Database;
using static Unpopular.Tests.Support.TestDatabases;

namespace Unpopular.Tests.Host;

public sealed class EmbeddedDatabaseTests(EmbeddedDatabaseTests.Server server)
    : IClassFixture<EmbeddedDatabaseTests.Server>
{
    private string AccessFile => Path.Combine(server.Folder, "access.json");

    [Fact]
    public async Task It_listens_only_on_loopback()
    {
        Assert.Equal("127.0.0.1", await AskAsync(server.Database, "show listen_addresses"));
        Assert.Equal("", await AskAsync(server.Database, "show unix_socket_directories"));
    }

    [Fact]
    public async Task Two_starts_at_once_unpack_one_whole_server()
    {
        using var parent = new TempFolder();
        var archivePath = Path.Combine(AppContext.BaseDirectory, "postgres.zip");

        await Task.WhenAll(Task.Run(Unpack), Task.Run(Unpack));

        Assert.Equal([parent["server"]], Directory.GetDirectories(parent.Path));
        Assert.NotEmpty(Directory.GetFiles(parent["server/bin"], "initdb*"));

        void Unpack()
        {
            using var archive = ZipFile.OpenRead(archivePath);
            PostgresInstallation.Unpack(archive, parent["server"]);
        }
    }

    [Fact]
    public async Task A_guessed_password_does_not_open_it()
    {
        var guess = new NpgsqlConnectionStringBuilder(server.Database) { Password = "unpopular" };

        var refusal = await Assert.ThrowsAsync<PostgresException>(() => AskAsync(guess.ConnectionString, "select 1"));

        Assert.Equal(PostgresErrorCodes.InvalidPassword, refusal.SqlState);
    }

    [Fact]
    public void Only_its_owner_may_read_the_stored_password() => Permissions.ExpectOwnerOnly(AccessFile);

    [Fact]
    public async Task A_lost_password_is_replaced_and_the_data_stays()
    {
        await AskAsync(server.Database, "create table kept as select 'still here' as note");
        await server.StopAsync();
        File.Delete(AccessFile);

        await server.StartAsync();

        Assert.Equal("still here", await AskAsync(server.Database, "select note from kept"));
    }

    [Fact]
    public async Task A_copy_of_a_live_folder_gets_a_server_of_its_own()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Copies with GNU cp.");
        using var elsewhere = new TempFolder();
        using var copying = Process.Start("cp", ["-r", server.Folder, elsewhere["copy"]]);
        await copying.WaitForExitAsync();
        Assert.True(File.Exists(elsewhere["copy/pgdata/postmaster.pid"]));

        await using (var copy = await EmbeddedPostgres.JoinAsync(elsewhere["copy"], CancellationToken.None))
            await AskAsync(copy.ConnectionString, "create table only_in_copy ()");

        Assert.Equal(true, await AskAsync(server.Database, "select to_regclass('only_in_copy') is null"));
    }

    /// <summary>An embedded server, which each test finds running and leaves running.</summary>
    public sealed class Server : IAsyncLifetime
    {
        private readonly TempFolder _parent = new();
        private EmbeddedPostgres _postgres = null!;

        internal string Folder => _parent["папка with spaces"];

        internal string Database => _postgres.ConnectionString;

        public ValueTask InitializeAsync() => StartAsync();

        public async ValueTask DisposeAsync()
        {
            await StopAsync();
            _parent.Dispose();
        }

        internal async ValueTask StartAsync() =>
            _postgres = await EmbeddedPostgres.JoinAsync(Folder, CancellationToken.None);

        internal ValueTask StopAsync() => _postgres.DisposeAsync();
    }
}
