using System.Text.Json.Nodes;

namespace Unpopular.Benchmark;

/// <summary>Has Lighthouse score the feed and a place's page, and keeps its reports in the folder.</summary>
internal sealed class LighthouseRun(Server server, string folder)
{
    private const int Runs = 3;
    private const int BytesPerKilobyte = 1000;

    private const string ChromiumFlags =
        "--headless --disable-background-networking --disable-component-update --disable-sync --disable-quic";

    public async Task MeasureAsync()
    {
        var list = await server.JsonAsync("/api/v1/places");
        var withPhotos = list["items"]!.AsArray().First(place => place!["photos"]!.AsArray().Count > 0)!;
        var placePage = new Uri((string)withPhotos["url"]!).AbsolutePath;

        await MeasureAsync("feed", "/");
        await MeasureAsync("place", placePage);
    }

    private async Task MeasureAsync(string what, string path)
    {
        var report = await MedianReportAsync(new Uri(server.Address, path));
        await File.WriteAllTextAsync(Path.Combine(folder, $"lighthouse-{what}.json"), report.ToJsonString());

        var categories = report["categories"]!.AsObject().Select(category => category.Key);
        var scores = categories.Select(category => Invariant($"{category} {Score(report, category):0}"));
        Table.Row($"Lighthouse, {what}", $"{string.Join(", ", scores)}");
        Table.Row($"Transferred without photos, {what}", $"{BytesWithoutPhotos(report) / BytesPerKilobyte:0} KB");
    }

    // Lighthouse advises taking the median of several runs.
    private static async Task<JsonNode> MedianReportAsync(Uri page)
    {
        var reports = new List<JsonNode>();
        while (reports.Count < Runs)
            reports.Add(await ReportAsync(page));

        return reports.OrderBy(report => Score(report, "performance")).ElementAt(Runs / 2);
    }

    private static async Task<JsonNode> ReportAsync(Uri page)
    {
        // Chromium refuses to run for root in its sandbox.
        var flags = Environment.IsPrivilegedProcess ? $"{ChromiumFlags} --no-sandbox" : ChromiumFlags;
        string[] options = ["--output=json", "--quiet", "--no-enable-error-reporting", $"--chrome-flags={flags}"];

        string[] arguments = ["exec", "--yes", "--", "lighthouse@12.2.3", $"{page}", .. options];
        var output = await Programs.OutputOfAsync("npm", arguments);
        return JsonNode.Parse(output)!;
    }

    /// <summary>The score is out of a hundred.</summary>
    private static double Score(JsonNode report, string category) =>
        (double)report["categories"]![category]!["score"]! * 100;

    private static double BytesWithoutPhotos(JsonNode report)
    {
        var requests = report["audits"]!["network-requests"]!["details"]!["items"]!.AsArray();
        return requests
            .Where(request => !$"{request!["url"]}".Contains("/photos/", StringComparison.Ordinal))
            .Sum(request => (double)request!["transferSize"]!);
    }
}
