using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Unpopular.Tests.Support;

/// <summary>Someone who uses the site over HTTP, without scripts. Follows no redirect by itself.</summary>
internal sealed class Visitor(HttpMessageHandler transport, Uri address, bool keepsCookies)
{
    private readonly CookieContainer _cookies = new();

    public Dictionary<string, string> Headers { get; } = new() { ["Accept-Language"] = "en" };

    public Task<Answer> GetAsync(string path, params (string Name, string Value)[] headers) => SendAsync(HttpMethod.Get, path, null, headers);

    public async Task<JsonNode> JsonAsync(string path) => (await GetAsync(path)).Expect(HttpStatusCode.OK).Json;

    public async Task<IHtmlDocument> PageAsync(string path) => (await GetAsync(path)).Expect(HttpStatusCode.OK).Page;

    public async Task<Answer> SendAsync(HttpMethod method, string path, HttpContent? content = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, new Uri(address, path)) { Content = content };
        foreach (var (name, value) in Headers.Select(header => (header.Key, header.Value)).Concat(headers))
        {
            request.Headers.Remove(name);
            request.Headers.TryAddWithoutValidation(name, value);
        }

        if (_cookies.GetCookieHeader(request.RequestUri!) is { Length: > 0 } cookies) request.Headers.Add("Cookie", cookies);
        using var client = new HttpClient(transport, disposeHandler: false);
        var response = await client.SendAsync(request);
        if (keepsCookies && response.Headers.TryGetValues("Set-Cookie", out var set))
        {
            foreach (var cookie in set) _cookies.SetCookies(request.RequestUri!, cookie);
        }

        return new(response, await response.Content.ReadAsStringAsync());
    }
}

internal sealed record Answer(HttpResponseMessage Response, string Text)
{
    public HttpStatusCode Status => Response.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text)!;

    public IHtmlDocument Page => field ??= new HtmlParser().ParseDocument(Text);

    public string? Header(string name) =>
        Response.Headers.NonValidated.TryGetValues(name, out var values) || Response.Content.Headers.NonValidated.TryGetValues(name, out values)
            ? values.ToString()
            : null;

    public Answer Expect(HttpStatusCode status)
    {
        Assert.True(Status == status, $"Expected {status}, got {Status} from {Response.RequestMessage?.RequestUri}: {Excerpt()}");
        return this;
    }

    /// <summary>What an API problem says about its only refused field.</summary>
    public string ErrorOf(string field, HttpStatusCode status = HttpStatusCode.BadRequest)
    {
        Assert.StartsWith("application/problem+json", Expect(status).Header("Content-Type"));
        var (name, messages) = Assert.Single(Json["errors"]!.AsObject());
        Assert.Equal(field, name);
        return (string)messages![0]!;
    }

    private string Excerpt() => Page.QuerySelector("main")?.TextContent.Squeezed() ?? Text;
}

internal static class Reading
{
    public static string Squeezed(this string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static string Text(this IParentNode page, string selector) => Assert.Single(page.Texts(selector));

    public static List<string> Texts(this IParentNode page, string selector) => [.. page.QuerySelectorAll(selector).Select(found => found.TextContent.Squeezed())];

    public static string? Attribute(this IParentNode page, string selector, string name) => Assert.Single(page.QuerySelectorAll(selector)).GetAttribute(name);

    public static List<T> Each<T>(this JsonNode list, string field) => [.. list["items"]!.AsArray().Select(item => item![field]!.GetValue<T>())];

    public static List<string> Titles(this JsonNode list) => list.Each<string>("title");
}
