using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Unpopular.Benchmark;

/// <summary>The published program, serving on loopback until it is disposed.</summary>
internal sealed partial class Server(Process process, Uri address, TimeSpan startTime) : IAsyncDisposable
{
    // For five seconds after a posted form, a cookie makes the site pass over its caches.
    private static readonly TimeSpan UntilCachesApply = TimeSpan.FromSeconds(6);

    public Uri Address => address;

    /// <summary>The time from the start of the process, with its database stopped, to the whole first page.</summary>
    public TimeSpan StartTime => startTime;

    public HttpClient Client { get; } = NewClient(address);

    public int PrivateMegabytes => Programs.PrivateMegabytes(process);

    public int PeakMegabytes => Programs.PeakMegabytes(process);

    public static async Task<Server> StartAsync(string program, string data)
    {
        var watch = Stopwatch.StartNew();
        var process = Programs.Start(program, "serve", "--urls", "http://127.0.0.1:0", "--data", data);
        var address = await ReadAddressAsync(process.StandardOutput);

        // A server whose output no one reads would block once the pipe is full.
        _ = process.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError());

        using var client = NewClient(address);
        await client.GetStringAsync("/");
        return new Server(process, address, watch.Elapsed);
    }

    public async Task<JsonNode> JsonAsync(string path)
    {
        var json = await Client.GetFromJsonAsync<JsonNode>(path);
        return json!;
    }

    /// <summary>Gives the cookies of a browser that signed in a while ago.</summary>
    public async Task<string> SignInAsync()
    {
        var cookies = new CookieContainer();
        using var browser = new HttpClient(new HttpClientHandler { CookieContainer = cookies });
        browser.BaseAddress = address;

        var form = await browser.GetStringAsync("/account/sign-in");
        var fields = new Dictionary<string, string>
        {
            ["login"] = SeedMembers.Reader,
            ["password"] = SeedMembers.Password,
            ["__RequestVerificationToken"] = AntiforgeryToken().Match(form).Groups["token"].Value,
        };
        await browser.PostAsync("/account/sign-in", new FormUrlEncodedContent(fields));

        // Only a member's feed has the forms that like and save.
        var feed = await browser.GetStringAsync("/");
        if (!feed.Contains("/marks/", StringComparison.Ordinal))
            throw new InvalidOperationException("The sign-in failed.");

        await Task.Delay(UntilCachesApply);
        return cookies.GetCookieHeader(address);
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await Programs.OutputOfAsync("sh", "-c", $"kill -TERM {process.Id}");
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static async Task<Uri> ReadAddressAsync(StreamReader output)
    {
        while (await output.ReadLineAsync() is { } line)
        {
            var announcement = Listening().Match(line);
            if (announcement.Success)
                return new Uri(announcement.Groups["url"].Value);
        }

        throw new InvalidOperationException("The server did not start.");
    }

    private static HttpClient NewClient(Uri address)
    {
        var transport = new SocketsHttpHandler
        {
            AutomaticDecompression = DecompressionMethods.All,
            UseProxy = false,
            AllowAutoRedirect = false,
        };
        return new HttpClient(transport) { BaseAddress = address };
    }

    [GeneratedRegex(@"Now listening on: (?<url>\S+)")]
    private static partial Regex Listening();

    [GeneratedRegex("""__RequestVerificationToken"[^>]*value="(?<token>[^"]+)""")]
    private static partial Regex AntiforgeryToken();
}
