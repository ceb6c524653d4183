using System.Text;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Unpopular.Tests.Support;

/// <summary>What the site answered to a <see cref="Visitor"/>, with its whole body.</summary>
internal sealed record Answer(HttpResponseMessage Response, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public HttpStatusCode Status => Response.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text)!;

    public IHtmlDocument Page => field ??= new HtmlParser().ParseDocument(Text);

    /// <summary>Where a successful form or a demand to sign in leads.</summary>
    public string RedirectedTo => Expect(HttpStatusCode.Found).Header("Location")!;

    public bool IsClientError => (int)Status is >= 400 and < 500;

    public string? Header(string name)
    {
        if (Response.Headers.NonValidated.TryGetValues(name, out var values))
            return values.ToString();
        if (Response.Content.Headers.NonValidated.TryGetValues(name, out var contentValues))
            return contentValues.ToString();

        return null;
    }

    public Answer Expect(HttpStatusCode status)
    {
        if (Status != status)
            Fail(expected: $"{status}");

        return this;
    }

    /// <summary>Takes any status from 200 to 299, for a step that only prepares a test.</summary>
    public Answer ExpectSuccess()
    {
        if (!Response.IsSuccessStatusCode)
            Fail(expected: "success");

        return this;
    }

    /// <summary>What an API problem says about its only refused field.</summary>
    public string ErrorOf(string field, HttpStatusCode status = HttpStatusCode.BadRequest)
    {
        Expect(status);
        Assert.StartsWith("application/problem+json", Header("Content-Type"));

        var (name, messages) = Assert.Single(Json["errors"]!.AsObject());
        Assert.Equal(field, name);
        return (string)messages![0]!;
    }

    private void Fail(string expected)
    {
        var excerpt = Page.QuerySelector("main")?.TextContent.Squeezed() ?? Text;
        Assert.Fail($"Expected {expected}, got {Status} from {Response.RequestMessage?.RequestUri}: {excerpt}");
    }
}
