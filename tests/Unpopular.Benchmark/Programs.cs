using System.Globalization;

namespace Unpopular.Benchmark;

internal static class Programs
{
    public static Process Start(string program, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                // One client stands for many here, and nothing may leave the machine.
                Environment =
                {
                    ["DATABASE_URL"] = "",
                    ["Unpopular__RateLimits__Enabled"] = "false",
                    ["Unpopular__Weather__Provider"] = "none",
                    ["Unpopular__Map__TileUrl"] = "none",
                },
            }
        )!;

    public static async Task<string> OutputOfAsync(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed. {output}");
    }

    /// <summary>What it holds now, without the program's files, which the system can drop and read again.</summary>
    public static int PrivateMegabytes(Process process) =>
        int.Parse(
            File.ReadLines($"/proc/{process.Id}/status")
                .Single(line => line.StartsWith("RssAnon", StringComparison.Ordinal))[8..^2],
            CultureInfo.InvariantCulture
        ) >> 10;

    /// <summary>The most resident memory that it has had, with its mapped code.</summary>
    public static int PeakMegabytes(Process process)
    {
        process.Refresh();
        return (int)(process.PeakWorkingSet64 >> 20);
    }
}
