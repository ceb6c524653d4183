using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Unpopular.Benchmark;

/// <summary>The published program, serving on loopback until it is disposed.</summary>
internal sealed partial class Server(Process process, Uri address, TimeSpan startTime) : IAsyncDisposable
{
    public Uri Address => address;

    /// <summary>From the start of the process, with its database stopped, to the whole first page.</summary>
    public TimeSpan StartTime => startTime;

    public HttpClient Client { get; } = NewClient(address);

    public int PrivateMegabytes => Programs.PrivateMegabytes(process);

    public int PeakMegabytes => Programs.PeakMegabytes(process);

    public static async Task<Server> StartAsync(string program, string data)
    {
        var watch = Stopwatch.StartNew();
        var process = Programs.Start(program, "serve", "--urls", "http://127.0.0.1:0", "--data", data);
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Listening().Match(line) is not { Success: true } match)
                continue;
            _ = process.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError());
            using var client = NewClient(new(match.Groups[1].Value));
            await client.GetStringAsync("/");
            return new(process, client.BaseAddress!, watch.Elapsed);
        }

        throw new InvalidOperationException("The server did not start.");
    }

    public async Task<JsonNode> JsonAsync(string path) => (await Client.GetFromJsonAsync<JsonNode>(path))!;

    /// <summary>Gives the cookies of a browser that signed in a while ago.</summary>
    public async Task<string> SignInAsync()
    {
        var cookies = new CookieContainer();
        using var browser = new HttpClient(new HttpClientHandler { CookieContainer = cookies })
        {
            BaseAddress = address,
        };
        var token = Token().Match(await browser.GetStringAsync("/account/sign-in")).Groups[1].Value;
        await browser.PostAsync(
            "/account/sign-in",
            new FormUrlEncodedContent([
                new("login", Seeder.Member),
                new("password", Seeder.Password),
                new("__RequestVerificationToken", token),
            ])
        );
        if (!(await browser.GetStringAsync("/")).Contains("/marks/", StringComparison.Ordinal))
            throw new InvalidOperationException("The sign-in failed.");
        await Task.Delay(TimeSpan.FromSeconds(6));
        return cookies.GetCookieHeader(address);
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await Programs.OutputOfAsync("sh", "-c", $"kill -TERM {process.Id}");
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static HttpClient NewClient(Uri address) =>
        new(
            new SocketsHttpHandler
            {
                AutomaticDecompression = DecompressionMethods.All,
                UseProxy = false,
                AllowAutoRedirect = false,
            }
        )
        {
            BaseAddress = address,
        };

    [GeneratedRegex(@"Now listening on: (\S+)")]
    private static partial Regex Listening();

    [GeneratedRegex("""__RequestVerificationToken"[^>]*value="([^"]+)""")]
    private static partial Regex Token();
}
