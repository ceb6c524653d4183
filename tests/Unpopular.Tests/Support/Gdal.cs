using System.Diagnostics;

namespace Unpopular.Tests.Support;

internal static class Gdal
{
    /// <summary>Runs ogr2ogr, and gives what it prints.</summary>
    public static async Task<string> ConvertAsync(params string[] arguments)
    {
        Assert.SkipUnless(
            Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, "ogr2ogr"))),
            "Needs GDAL's ogr2ogr."
        );
        using var process = Process.Start(
            new ProcessStartInfo("ogr2ogr", arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["no_proxy"] = "*" },
            }
        )!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.True(process.ExitCode == 0 && !(await errors).Contains("ERROR", StringComparison.Ordinal), await errors);
        return await output;
    }

    public static async Task<JsonArray> ReadAsync(params string[] source) =>
        JsonNode.Parse(await ConvertAsync(["-f", "GeoJSON", "/vsistdout/", .. source]))!["features"]!.AsArray();
}
