using System.Globalization;
using Unpopular.Benchmark;

// Run by ./bench, which has built the package.
var (folder, places) = (args[0], int.Parse(args[1], CultureInfo.InvariantCulture));
var (program, data) = (
    Path.Combine(folder, "..", "package", "unpopular", "unpopular"),
    Path.Combine(folder, $"data-{places}")
);
bool Wants(string part) => args.Length == 2 || args.Contains(part);

if (!File.Exists($"{data}.ready"))
{
    Console.Error.WriteLine("Seeding…");
    if (Directory.Exists(data))
        Directory.Delete(data, recursive: true);
    await Seeder.FillAsync(data, places);
    await File.WriteAllTextAsync($"{data}.ready", "");
}

Console.WriteLine(Invariant($"| At {places:N0} places, on {Environment.ProcessorCount} cores | |\n|---|---|"));
var starts = new List<TimeSpan>();
while (starts.Count < 3)
{
    await using var server = await Server.StartAsync(program, data);
    starts.Add(server.StartTime);
}

Measurements.Report("Start to first page, median of 3", $"{starts.Order().ElementAt(1).TotalSeconds:0.0} s");
await using (var server = await Server.StartAsync(program, data))
{
    var measurements = new Measurements(server, places, folder);
    if (Wants("throughput"))
        await measurements.ThroughputAsync();
    if (Wants("latency"))
        await measurements.LatencyAsync();
    if (Wants("stream"))
        await measurements.StreamAsync();
    if (Wants("lighthouse"))
        await measurements.LighthouseAsync();
}

if (Wants("import"))
    await ImportRun.MeasureAsync(program, folder);
