using System.Globalization;

namespace Unpopular.Benchmark;

/// <summary>Runs other programs, and reads how much memory they use.</summary>
internal static class Programs
{
    private const int KilobytesPerMegabyte = 1024;
    private const int BytesPerMegabyte = 1024 * 1024;

    public static Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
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
        };
        return Process.Start(start)!;
    }

    public static async Task<string> OutputOfAsync(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{program} failed. {output}");

        return output;
    }

    /// <summary>What the process holds now, without its program's files, which the system can drop.</summary>
    public static int PrivateMegabytes(Process process)
    {
        // The line reads "RssAnon:   123456 kB".
        var status = File.ReadLines($"/proc/{process.Id}/status");
        var line = status.Single(line => line.StartsWith("RssAnon:", StringComparison.Ordinal));
        var kilobytes = string.Concat(line.Where(char.IsAsciiDigit));
        return int.Parse(kilobytes, CultureInfo.InvariantCulture) / KilobytesPerMegabyte;
    }

    /// <summary>The most resident memory that the process has had, with its mapped code.</summary>
    public static int PeakMegabytes(Process process)
    {
        process.Refresh();
        return (int)(process.PeakWorkingSet64 / BytesPerMegabyte);
    }
}
