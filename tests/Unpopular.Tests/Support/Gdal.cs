using System.Diagnostics;

namespace Unpopular.Tests.Support;

/// <summary>Runs GDAL, the library through which most GIS programs read and write.</summary>
internal static class Gdal
{
    /// <summary>Runs ogr2ogr, and gives what it prints.</summary>
    public static async Task<string> ConvertAsync(params string[] arguments)
    {
        Assert.SkipWhen(Files.FindProgram("ogr2ogr") is null, "Needs GDAL's ogr2ogr.");
        var start = new ProcessStartInfo("ogr2ogr", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["no_proxy"] = "*" },
        };

        using var process = Process.Start(start)!;
        var readingOutput = process.StandardOutput.ReadToEndAsync();
        var readingErrors = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));

        var errors = await readingErrors;
        Assert.True(process.ExitCode == 0 && !errors.Contains("ERROR", StringComparison.Ordinal), errors);
        return await readingOutput;
    }

    /// <summary>Gives the features that GDAL finds in a source.</summary>
    public static async Task<JsonArray> ReadAsync(params string[] source)
    {
        var geoJson = await ConvertAsync(["-f", "GeoJSON", "/vsistdout/", .. source]);
        return JsonNode.Parse(geoJson)!["features"]!.AsArray();
    }
}
