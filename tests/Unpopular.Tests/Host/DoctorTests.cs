using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;

namespace Unpopular.Tests.Host;

public sealed class DoctorTests
{
    [Fact]
    public async Task Doctor_passes_a_sound_site()
    {
        await using var site = await Installation.CreateAsync();
        await using var publicSite = await StandIn.StartAsync(app => app.MapGet("/health/live", () => "Healthy"));
        site.Environment["Unpopular__PublicUrl"] = publicSite.Url;

        var report = await RunningProgram.SucceedsAsync(["doctor", "--data", site.Data.Path], site.Environment);

        var passes = Regex.Matches(report, "^ok +(?<checkup>[^:]+)", RegexOptions.Multiline);
        var checkups = passes.Select(line => line.Groups["checkup"].Value).Order();
        Assert.Equal(["Data folder", "Database", "Mail", "Photos", "Public URL", "Time zone", "Weather"], checkups);
    }

    [Fact]
    public async Task Doctor_gives_advice_for_each_fault_and_repeats_no_password()
    {
        await using var site = await Installation.CreateAsync(connectionString: "");
        await using var wrongServer = await StandIn.StartAsync(app => app.MapGet("/health/live", () => "Healthy"));
        await site.Mailbox.GoDownAsync();
        var closedPort = site.Mailbox.Port;
        var insideAFile = Path.Combine(site.Data.Write("file", ""), "data");
        var environment = new Dictionary<string, string>(site.Environment)
        {
            ["DATABASE_URL"] = $"postgres://someone:secret-word@127.0.0.1:{closedPort}/places",
            ["Unpopular__PublicUrl"] = $"http://127.0.0.1:{closedPort}",
            ["Unpopular__Weather__Provider"] = "open-meteo",
            ["Unpopular__Weather__Url"] = wrongServer.Url,
            ["Unpopular__OpenId__Authority"] = wrongServer.Url,
            ["Unpopular__OpenId__ClientId"] = "unpopular",
        };

        await using var doctor = new RunningProgram(["doctor", "--data", insideAFile], environment);
        var exitCode = await doctor.ExitAsync();

        const string FaultWithAdviceBelow = @"^FAULT  [\w ]+: \S.+\n {7}\S.+";
        Assert.Equal(1, exitCode);
        Assert.Equal(7, Regex.Count(doctor.Output, FaultWithAdviceBelow, RegexOptions.Multiline));
        Assert.DoesNotContain("secret-word", doctor.Output);
    }

    [Fact]
    public async Task Doctor_finds_a_mail_server_that_refuses_every_message()
    {
        await using var site = await Installation.CreateAsync();
        site.Mailbox.IsRefusing = true;

        await using var doctor = new RunningProgram(["doctor", "--data", site.Data.Path], site.Environment);
        await doctor.ExitAsync();

        Assert.Matches("FAULT  Mail: .*Sender is not verified", doctor.Output);
    }

    [Fact]
    public async Task Doctor_finds_that_the_time_zones_are_missing()
    {
        await using var site = await Installation.CreateAsync();
        using var noZones = new TempFolder();
        site.Environment["TZDIR"] = noZones.Path;

        await using var doctor = new RunningProgram(["doctor", "--data", site.Data.Path], site.Environment);
        await doctor.ExitAsync();

        Assert.Matches("FAULT  Time zone: .*UTC", doctor.Output);
    }
}
