using System.Net.Http.Json;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Unpopular.Tests.Support;

/// <summary>Someone who uses the site over HTTP, without scripts. Follows no redirect by itself.</summary>
internal sealed class Visitor(HttpMessageHandler transport, Uri address, bool keepsCookies)
{
    private readonly CookieContainer _cookies = new();

    public Dictionary<string, string> Headers { get; } = new() { ["Accept-Language"] = "en" };

    public Task<Answer> GetAsync(string path, params (string Name, string Value)[] headers) =>
        SendAsync(HttpMethod.Get, path, null, headers);

    public async Task<JsonNode> JsonAsync(string path) => (await GetAsync(path)).Expect(HttpStatusCode.OK).Json;

    public async Task<IHtmlDocument> PageAsync(string path) => (await GetAsync(path)).Expect(HttpStatusCode.OK).Page;

    public Task<Answer> PostAsync(string path, object? json = null) =>
        SendAsync(HttpMethod.Post, path, json is null ? null : JsonContent.Create(json));

    public Task<Answer> PutAsync(string path, object json) => SendAsync(HttpMethod.Put, path, JsonContent.Create(json));

    public Task<Answer> DeleteAsync(string path) => SendAsync(HttpMethod.Delete, path);

    public Task<Answer> UploadAsync(HttpMethod method, string path, byte[] file) =>
        SendAsync(method, path, new MultipartFormDataContent { { new ByteArrayContent(file), "file", "photo.jpg" } });

    /// <summary>Presses a form's button as a browser would, with these fields filled and the others as the page has them.</summary>
    /// <param name="fields">An object whose properties are texts, or the bytes of files.</param>
    public Task<Answer> SubmitAsync(IHtmlDocument page, string button, object? fields = null)
    {
        var pressed = page.QuerySelectorAll<IHtmlButtonElement>("main button")
            .First(candidate => candidate.TextContent.Squeezed() == button);
        var filled = (fields?.GetType().GetProperties() ?? []).ToDictionary(
            property => property.Name,
            property => property.GetValue(fields)!
        );
        var content = new MultipartFormDataContent();
        foreach (
            var control in pressed.Form!.Elements.Where(control =>
                control is not IHtmlButtonElement || control == pressed
            )
        )
        {
            var value = control switch
            {
                IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false }
                or IHtmlInputElement { Type: "file" } => null,
                IHtmlInputElement input => input.Value,
                IHtmlTextAreaElement area => area.Value,
                IHtmlSelectElement select => select.Value ?? select.Options[0].Value,
                _ => control.GetAttribute("value"),
            };
            if (value is not null && control.GetAttribute("name") is { } name && !filled.ContainsKey(name))
                content.Add(new StringContent(value), name);
        }

        foreach (var (name, value) in filled)
        {
            if (value is string text)
                content.Add(new StringContent(text), name);
            foreach (
                var file in value switch
                {
                    byte[] one => [one],
                    byte[][] several => several,
                    _ => [],
                }
            )
                content.Add(new ByteArrayContent(file), name, "photo.jpg");
        }

        return SendAsync(HttpMethod.Post, pressed.Form.GetAttribute("action")!, content);
    }

    public async Task<Answer> SubmitAsync(string path, string button, object? fields = null) =>
        await SubmitAsync(await PageAsync(path), button, fields);

    public async Task<Answer> SendAsync(
        HttpMethod method,
        string path,
        HttpContent? content = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(method, new Uri(address, path)) { Content = content };
        foreach (var (name, value) in Headers.Select(header => (header.Key, header.Value)).Concat(headers))
        {
            request.Headers.Remove(name);
            request.Headers.TryAddWithoutValidation(name, value);
        }

        if (_cookies.GetCookieHeader(request.RequestUri!) is { Length: > 0 } cookies)
            request.Headers.Add("Cookie", cookies);
        using var client = new HttpClient(transport, disposeHandler: false);
        var response = await client.SendAsync(request);
        if (keepsCookies && response.Headers.TryGetValues("Set-Cookie", out var set))
        {
            foreach (var cookie in set)
                _cookies.SetCookies(request.RequestUri!, cookie);
        }

        return new(response, await response.Content.ReadAsByteArrayAsync());
    }
}

internal sealed record Answer(HttpResponseMessage Response, byte[] Bytes)
{
    public string Text => System.Text.Encoding.UTF8.GetString(Bytes);

    public HttpStatusCode Status => Response.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text)!;

    public IHtmlDocument Page => field ??= new HtmlParser().ParseDocument(Text);

    public string? Header(string name) =>
        Response.Headers.NonValidated.TryGetValues(name, out var values)
        || Response.Content.Headers.NonValidated.TryGetValues(name, out values)
            ? values.ToString()
            : null;

    public Answer Expect(HttpStatusCode status)
    {
        Assert.True(
            Status == status,
            $"Expected {status}, got {Status} from {Response.RequestMessage?.RequestUri}: {Excerpt()}"
        );
        return this;
    }

    /// <summary>Where a successful form or a demand to sign in leads.</summary>
    public string RedirectedTo => Expect(HttpStatusCode.Found).Header("Location")!;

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
    public static string Squeezed(this string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static string Text(this IParentNode page, string selector) => Assert.Single(page.Texts(selector));

    public static List<string> Texts(this IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(found => found.TextContent.Squeezed())];

    public static string? Attribute(this IParentNode page, string selector, string name) =>
        Assert.Single(page.QuerySelectorAll(selector)).GetAttribute(name);

    public static List<T> Each<T>(this JsonNode list, string field) =>
        [.. list["items"]!.AsArray().Select(item => item![field]!.GetValue<T>())];

    public static List<string> Titles(this JsonNode list) => list.Each<string>("title");
}
