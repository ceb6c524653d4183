using Npgsql;

namespace Unpopular.Tests.Support;

/// <summary>A database, a data folder and a mail server, for real processes to share.</summary>
internal sealed class Installation(string connectionString, Mailbox mailbox) : IAsyncDisposable
{
    public TempFolder Data { get; } = new();

    public Mailbox Mailbox => mailbox;

    public Dictionary<string, string> Environment { get; } =
        new()
        {
            ["DATABASE_URL"] = connectionString,
            ["Unpopular__Mail__Host"] = "127.0.0.1",
            ["Unpopular__Mail__Port"] = $"{mailbox.Port}",
            ["Unpopular__Mail__From"] = "places@unpopular.test",
            ["Unpopular__RateLimits__Enabled"] = "false",
        };

    public static async Task<Installation> CreateAsync(string? connectionString = null) =>
        new(connectionString ?? await TestDatabases.CreateAsync(), await Mailbox.StartAsync());

    public RunningProgram Serve(params string[] launcher) =>
        new(["serve", "--urls", "http://127.0.0.1:0", "--data", Data.Path], Environment, launcher: launcher);

    /// <summary>Signs up and verifies, and gives the header that carries the member's token.</summary>
    public async Task<(string, string)> NewMemberAsync(Visitor visitor, string name)
    {
        (
            await visitor.PostAsync(
                "/api/v1/auth/register",
                new
                {
                    username = name,
                    email = $"{name}@example.org",
                    password = Person.GoodPassword,
                }
            )
        ).Expect(HttpStatusCode.Created);
        (
            await visitor.PostAsync(
                "/api/v1/auth/verify",
                new { token = (await mailbox.WaitAsync($"{name}@example.org", "")).Token() }
            )
        ).Expect(HttpStatusCode.NoContent);
        return (
            "Authorization",
            $"Bearer {(await visitor.PostAsync("/api/v1/auth/token", new { login = name, password = Person.GoodPassword })).Json["token"]}"
        );
    }

    public async Task<long> CountAsync(string rows)
    {
        await using var database = NpgsqlDataSource.Create(connectionString);
        await using var command = database.CreateCommand($"select count(*) from {rows}");
        return (long)(await command.ExecuteScalarAsync())!;
    }

    public Task SettleAsync() =>
        TestRun.Eventually(
            async () => await CountAsync("messages.wolverine_incoming_envelopes where status <> 'Handled'") == 0,
            "every message to be handled"
        );

    public async ValueTask DisposeAsync()
    {
        await mailbox.DisposeAsync();
        Data.Dispose();
    }
}
