using System.Globalization;
using Unpopular.Benchmark;

// ./bench builds the package, and then runs this with a folder, a number of places, and the parts to measure.
var folder = args[0];
var places = int.Parse(args[1], CultureInfo.InvariantCulture);
var parts = args[2..];

var program = Path.Combine(folder, "..", "package", "unpopular", "unpopular");
var data = Path.Combine(folder, $"data-{places}");

await SeedOnceAsync();
Table.Head(places);
await MeasureStartAsync();
await MeasureServingAsync();
if (IsWanted("import"))
    await new ImportRun(program, folder).MeasureAsync();

bool IsWanted(string part) => parts.Length == 0 || parts.Contains(part);

async Task SeedOnceAsync()
{
    // A folder without this file was left by a seeding that broke off.
    var readyFile = $"{data}.ready";
    if (File.Exists(readyFile))
        return;

    Console.Error.WriteLine("Seeding…");
    if (Directory.Exists(data))
        Directory.Delete(data, recursive: true);

    await Seeder.FillAsync(data, places);
    await File.WriteAllTextAsync(readyFile, "");
}

async Task MeasureStartAsync()
{
    const int Starts = 3;
    var times = new List<TimeSpan>();
    while (times.Count < Starts)
    {
        await using var server = await Server.StartAsync(program, data);
        times.Add(server.StartTime);
    }

    var median = times.Order().ElementAt(Starts / 2);
    Table.Row($"Start to first page, median of {Starts}", $"{median.TotalSeconds:0.0} s");
}

async Task MeasureServingAsync()
{
    await using var server = await Server.StartAsync(program, data);
    var workloads = new Workloads(places, seed: 2);

    if (IsWanted("throughput"))
        await new ThroughputRun(server, workloads, folder).MeasureAsync();
    if (IsWanted("latency"))
        await new LatencyRun(server, workloads).MeasureAsync();
    if (IsWanted("stream"))
        await new StreamRun(server, places).MeasureAsync();
    if (IsWanted("lighthouse"))
        await new LighthouseRun(server, folder).MeasureAsync();
}
