using System.Globalization;

namespace Unpopular.Tests.Faults;

/// <summary>Each step begins with what the step before it has left in the data folder.</summary>
public sealed class EmbeddedKillTests : IDisposable
{
    private const int StarterPlaces = 40;
    private const int AllPlaces = StarterPlaces + 1;

    private readonly TempFolder _folder = new();

    private string Data => _folder["папка with spaces"];

    private string PidFile => Path.Combine(Data, "database/pgdata/postmaster.pid");

    private int PostgresId => int.Parse(File.ReadLines(PidFile).First(), CultureInfo.InvariantCulture);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Places_in_the_embedded_database_survive_a_stop_and_every_kind_of_kill()
    {
        await using var first = RunningProgram.Serve(Data, "--starter");
        var visitor = await first.VisitAsync();
        Assert.Equal(StarterPlaces, await CountPlacesAsync(visitor));
        await ImportBesideTheSiteAsync(visitor);

        await KillOnlyTheDatabaseAsync(visitor);
        await first.SignalAsync("KILL");
        await AdoptTheDatabaseAndKillBothAsync();
        await StartAndStopCleanlyAsync();
    }

    private async Task ImportBesideTheSiteAsync(Visitor visitor)
    {
        var dump = _folder.Write("dump.sql", Dump.Of(new OldPlace(1, "Ново място")));

        var report = await RunningProgram.SucceedsAsync(["import", dump, "--json", "--data", Data]);

        Assert.Equal("""{"added":1,"updated":0,"unchanged":0,"skipped":[]}""", report);
        await TestRun.Eventually(async () => await CountPlacesAsync(visitor) == AllPlaces, "the import to show");
    }

    // Nothing but the site would start the embedded server again.
    private async Task KillOnlyTheDatabaseAsync(Visitor visitor)
    {
        var killed = PostgresId;
        await RunningProgram.SignalAsync("QUIT", killed);
        await TestRun.Eventually(IsReplacedAsync, "a new database server");

        async Task<bool> IsReplacedAsync()
        {
            var readiness = await visitor.GetAsync("/health/ready");
            return readiness.Status == HttpStatusCode.OK && File.Exists(PidFile) && PostgresId != killed;
        }
    }

    private async Task AdoptTheDatabaseAndKillBothAsync()
    {
        var orphan = PostgresId;
        await using var server = RunningProgram.Serve(Data, "--starter");
        var visitor = await server.VisitAsync();
        Assert.Equal(AllPlaces, await CountPlacesAsync(visitor));
        Assert.Equal(orphan, PostgresId);

        await server.SignalAsync("KILL");
        await RunningProgram.SignalAsync("KILL", orphan);
    }

    private async Task StartAndStopCleanlyAsync()
    {
        await using var server = RunningProgram.Serve(Data);
        var visitor = await server.VisitAsync();
        Assert.Equal(AllPlaces, await CountPlacesAsync(visitor));

        Assert.Equal(0, await server.SignalAsync("TERM"));
        Assert.False(File.Exists(PidFile));

        var otherLines = server.Output.Split('\n').Where(line => !IsAboutKilledNode(line));
        Assert.All(otherLines, line => Assert.DoesNotMatch("warn:|fail:", line));
    }

    // A server that lives until its first look at the cluster rightly warns of the nodes that were killed before it.
    private static bool IsAboutKilledNode(string line) => line.Contains("Ejected stale node");

    private static async Task<int> CountPlacesAsync(Visitor visitor)
    {
        var list = await visitor.JsonAsync("/api/v1/places");
        return (int)list["total"]!;
    }
}
