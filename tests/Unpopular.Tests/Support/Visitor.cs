using System.Net.Http.Json;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Unpopular.Tests.Support;

/// <summary>Someone who uses the site over HTTP, without scripts, and follows no redirect.</summary>
internal sealed class Visitor(HttpMessageHandler transport, Uri address, bool keepsCookies)
{
    private readonly CookieContainer _cookies = new();

    /// <summary>These go with every request.</summary>
    public Dictionary<string, string> Headers { get; } = new() { ["Accept-Language"] = "en" };

    public CookieCollection Cookies => _cookies.GetAllCookies();

    /// <summary>A visitor of a site that listens on a port.</summary>
    public static Visitor OverNetwork(Uri address, bool keepsCookies)
    {
        var transport = new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false };
        return new Visitor(transport, address, keepsCookies);
    }

    public void UseToken(string token) => Headers["Authorization"] = $"Bearer {token}";

    public Task<Answer> GetAsync(string path, params (string Name, string Value)[] headers) =>
        SendAsync(HttpMethod.Get, path, content: null, headers);

    public async Task<JsonNode> JsonAsync(string path)
    {
        var answer = await GetAsync(path);
        return answer.Expect(HttpStatusCode.OK).Json;
    }

    public async Task<IHtmlDocument> PageAsync(string path)
    {
        var answer = await GetAsync(path);
        return answer.Expect(HttpStatusCode.OK).Page;
    }

    /// <summary>Asks again and again, until the answer is 200.</summary>
    public Task WaitForOkAsync(string path)
    {
        return TestRun.Eventually(IsOkAsync, $"{path} to answer");

        async Task<bool> IsOkAsync()
        {
            var answer = await GetAsync(path);
            return answer.Status == HttpStatusCode.OK;
        }
    }

    public Task<Answer> PostAsync(string path, object? json = null) =>
        SendAsync(HttpMethod.Post, path, json is null ? null : JsonContent.Create(json));

    public Task<Answer> PutAsync(string path, object json) => SendAsync(HttpMethod.Put, path, JsonContent.Create(json));

    public Task<Answer> DeleteAsync(string path) => SendAsync(HttpMethod.Delete, path);

    public Task<Answer> UploadAsync(HttpMethod method, string path, byte[] file)
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(file), "file", "photo.jpg" } };
        return SendAsync(method, path, form);
    }

    /// <summary>Presses a form's button, with these fields filled and the others as the page has them.</summary>
    /// <param name="fields">An object whose properties are texts, or the bytes of files.</param>
    public Task<Answer> SubmitAsync(IHtmlDocument page, string button, object? fields = null)
    {
        var pressed = page.QuerySelectorAll<IHtmlButtonElement>("main button")
            .First(candidate => candidate.TextContent.Squeezed() == button);

        var action = pressed.Form!.GetAttribute("action")!;
        return SendAsync(HttpMethod.Post, action, FormContent.Of(pressed, fields));
    }

    public async Task<Answer> SubmitAsync(string path, string button, object? fields = null)
    {
        var page = await PageAsync(path);
        return await SubmitAsync(page, button, fields);
    }

    public async Task<Answer> SendAsync(
        HttpMethod method,
        string path,
        HttpContent? content = null,
        params (string Name, string Value)[] headers
    )
    {
        var url = new Uri(address, path);
        using var request = new HttpRequestMessage(method, url) { Content = content };
        AddHeaders(request, headers);

        using var client = new HttpClient(transport, disposeHandler: false);
        var response = await client.SendAsync(request);
        if (keepsCookies)
            KeepCookies(url, response);

        var body = await response.Content.ReadAsByteArrayAsync();
        return new Answer(response, body);
    }

    private void AddHeaders(HttpRequestMessage request, (string Name, string Value)[] ownHeaders)
    {
        var usualHeaders = Headers.Select(header => (header.Key, header.Value));
        foreach (var (name, value) in usualHeaders.Concat(ownHeaders))
        {
            request.Headers.Remove(name);
            request.Headers.TryAddWithoutValidation(name, value);
        }

        var cookies = _cookies.GetCookieHeader(request.RequestUri!);
        if (cookies.Length > 0)
            request.Headers.Add("Cookie", cookies);
    }

    private void KeepCookies(Uri url, HttpResponseMessage response)
    {
        if (!response.Headers.TryGetValues("Set-Cookie", out var cookies))
            return;

        foreach (var cookie in cookies)
            _cookies.SetCookies(url, cookie);
    }
}
