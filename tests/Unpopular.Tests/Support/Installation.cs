namespace Unpopular.Tests.Support;

/// <summary>A database, a data folder and a mail server, for real processes to share.</summary>
internal sealed class Installation(string connectionString, Mailbox mailbox) : IAsyncDisposable
{
    public TempFolder Data { get; } = new();

    public Mailbox Mailbox => mailbox;

    public string ConnectionString => connectionString;

    public Dictionary<string, string> Environment { get; } =
        new()
        {
            ["DATABASE_URL"] = connectionString,
            ["Unpopular__Mail__Host"] = "127.0.0.1",
            ["Unpopular__Mail__Port"] = $"{mailbox.Port}",
            ["Unpopular__Mail__From"] = "places@unpopular.test",
            ["Unpopular__RateLimits__Enabled"] = "false",
        };

    /// <param name="connectionString">By default that of a new database. An empty one means the embedded one.</param>
    public static async Task<Installation> CreateAsync(string? connectionString = null)
    {
        connectionString ??= await TestDatabases.CreateAsync();
        var mailbox = await Mailbox.StartAsync();
        return new Installation(connectionString, mailbox);
    }

    /// <param name="launcher">A command that runs the rest of its arguments, such as <c>unshare</c>.</param>
    public RunningProgram Serve(params string[] launcher) =>
        new(RunningProgram.ServeArguments(Data.Path), Environment, launcher: launcher);

    /// <summary>Signs up and verifies the address, and gives the member's token.</summary>
    public async Task<string> NewMemberAsync(Visitor visitor, string name)
    {
        var email = $"{name}@example.org";
        var fields = new
        {
            username = name,
            email,
            password = Person.GoodPassword,
        };
        await visitor.PostAsync("/api/v1/auth/register", fields).ExpectAsync(HttpStatusCode.Created);

        var mail = await mailbox.WaitAsync(email, subject: "");
        var verified = await visitor.PostAsync("/api/v1/auth/verify", new { token = mail.Token() });
        verified.Expect(HttpStatusCode.NoContent);

        var answer = await visitor.PostAsync("/api/v1/auth/token", new { login = name, fields.password });
        return (string)answer.Expect(HttpStatusCode.OK).Json["token"]!;
    }

    /// <param name="rows">A table, with or without a "where".</param>
    public async Task<long> CountAsync(string rows)
    {
        var count = await TestDatabases.AskAsync(connectionString, $"select count(*) from {rows}");
        return (long)count!;
    }

    public Task SettleAsync()
    {
        const string Pending = "messages.wolverine_incoming_envelopes where status <> 'Handled'";
        return TestRun.Eventually(async () => await CountAsync(Pending) == 0, "every message to be handled");
    }

    public async ValueTask DisposeAsync()
    {
        await mailbox.DisposeAsync();
        Data.Dispose();
    }
}
