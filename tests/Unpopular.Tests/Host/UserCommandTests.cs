using System.Text.RegularExpressions;

namespace Unpopular.Tests.Host;

public sealed class UserCommandTests(UserCommandTests.SiteWithHelper site)
    : IClassFixture<UserCommandTests.SiteWithHelper>
{
    private const string Password = " парола с интервали ";

    [Fact]
    public async Task A_short_password_is_refused()
    {
        var complaint = await RunningProgram.FailsAsync(site.AddAdmin("hasty"), site.Environment, input: "short\n");

        Assert.Contains("password: Needs at least 10 characters", complaint);
    }

    [Fact]
    public async Task It_adds_a_verified_admin_whose_password_keeps_its_spaces()
    {
        var helper = await site.Server.VisitWithAsync(await AskForTokenAsync());

        var account = await helper.JsonAsync("/api/v1/account");

        Assert.Equal("Added helper.", site.OutputOfAdding);
        Assert.Equal("admin", (string?)account["role"]);
        Assert.True((bool)account["isVerified"]!);
    }

    [Fact]
    public async Task Without_a_mail_server_a_mail_lands_in_a_file_and_no_secret_in_the_log()
    {
        var server = site.Server;
        var token = await AskForTokenAsync();
        var visitor = await server.VisitAsync();

        await visitor.PostAsync("/api/v1/auth/forgot-password", new { login = "helper" }).ExpectSuccessAsync();
        await TestRun.Eventually(() => server.Output.Contains(".eml"), "the mail to be announced");

        var file = Regex.Match(server.Output, @"\S+\.eml").Value;
        Assert.Matches(@"/account/reset-password\?token=[\w-]{43}\s", File.ReadAllText(file));
        Assert.DoesNotMatch($"reset-password|интервали|{token}", server.Output);
    }

    private async Task<string> AskForTokenAsync()
    {
        var visitor = await site.Server.VisitAsync();
        var answer = await visitor.PostAsync("/api/v1/auth/token", new { login = "helper", password = Password });
        return (string)answer.Expect(HttpStatusCode.OK).Json["token"]!;
    }

    /// <summary>A running site without a mail server, to which <c>user add</c> has added "helper".</summary>
    public sealed class SiteWithHelper : Fixture
    {
        private TempFolder _data = null!;

        internal Dictionary<string, string> Environment { get; } =
            new() { ["Unpopular__RateLimits__Enabled"] = "false" };

        internal RunningProgram Server { get; private set; } = null!;

        internal string OutputOfAdding { get; private set; } = "";

        public override async ValueTask InitializeAsync()
        {
            _data = Own(new TempFolder());
            Environment["DATABASE_URL"] = await TestDatabases.CreateAsync();
            Server = Own(new RunningProgram(RunningProgram.ServeArguments(_data.Path), Environment));
            await Server.VisitAsync();

            OutputOfAdding = await RunningProgram.SucceedsAsync(AddAdmin("helper"), Environment, $"{Password}\r\n");
        }

        internal string[] AddAdmin(string name) =>
            ["user", "add", name, $"{name}@example.org", "--admin", "--data", _data.Path];
    }
}
