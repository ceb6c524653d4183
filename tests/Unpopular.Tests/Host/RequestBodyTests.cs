using System.Net.Http.Json;
using System.Text;
using System.Text.Json;

namespace Unpopular.Tests.Host;

/// <summary>The web server enforces the limits on size, so those tests use a site that listens.</summary>
public sealed class RequestBodyTests
{
    private const string BodyWithNuls = """
        {"login":"a\u0000","token":"a\u0000","password":"a\u0000","username":"a\u0000","email":"a\u0000@b.bg",
        "name":"a\u0000","code":"\u0000","credential":{"id":"\u0000"}}
        """;

    private static readonly object HugeLogin = new { login = new string('a', 300_000) };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_large_body_is_refused_with_the_limit(bool declaresItsLength)
    {
        var site = await Sites.Listening;
        HttpContent content = declaresItsLength
            ? JsonText(JsonSerializer.Serialize(HugeLogin))
            : JsonContent.Create(HugeLogin);

        var answer = await site.Anyone.SendAsync(HttpMethod.Post, "/api/v1/auth/token", content);

        Assert.Contains("256 KB", answer.Expect(HttpStatusCode.RequestEntityTooLarge).Text);
    }

    [Fact]
    public async Task A_large_form_gets_a_page_with_the_limit()
    {
        var site = await Sites.Listening;

        var answer = await site.NewVisitor().SubmitAsync("/account/sign-in", "Sign in", HugeLogin);

        Assert.Contains("256 KB", answer.Expect(HttpStatusCode.RequestEntityTooLarge).Page.Text("main"));
    }

    [Fact]
    public async Task An_endpoint_for_photos_takes_a_larger_body()
    {
        var site = await Sites.Listening;
        var member = await site.NewMemberAsync();

        var answer = await member.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", LargePhoto());

        answer.Expect(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task A_form_for_photos_takes_a_larger_body()
    {
        var site = await Sites.Listening;
        var member = await site.NewMemberAsync();
        var browser = await member.SignInAsync();

        var answer = await browser.SubmitAsync("/account", "Upload", new { file = LargePhoto() });

        Assert.Equal("/account", answer.RedirectedTo);
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{")]
    [InlineData("{}")]
    [InlineData("""{"login":1,"token":1,"password":1,"language":1,"code":1,"challenge":1,"title":1}""")]
    [InlineData("""{"login":"\ud800","token":"\ud800","password":"\ud800"}""")]
    [InlineData(BodyWithNuls)]
    public async Task Every_operation_with_a_body_refuses_a_bad_one_with_a_problem(string body)
    {
        var site = await Sites.Members;
        var place = await site.AddPlaceOfNewMemberAsync();
        var document = await site.Anyone.JsonAsync(OpenApiDocument.Address);
        var operations = OpenApiDocument.Operations(document).Where(operation => operation.Body is not null).ToList();
        Assert.NotEmpty(operations);

        foreach (var operation in operations)
        {
            var path = operation.Path.Replace("{id}", $"{place.Id}");
            var answer = await place.Owner.Api.SendAsync(operation.HttpMethod, path, JsonText(body));

            var isProblem = answer.Response.Content.Headers.ContentType?.MediaType == "application/problem+json";
            Assert.True(answer.IsClientError && isProblem, $"{operation.Method} {path}: {answer.Status} {answer.Text}");
        }
    }

    [Fact]
    public async Task A_body_that_is_not_UTF_8_is_no_fault_of_ours()
    {
        var site = await Sites.Members;
        byte[] bytes = [.. "{\"credential\":\""u8, 0xFF, .. "\"}"u8];
        var content = new ByteArrayContent(bytes) { Headers = { { "Content-Type", "application/json" } } };

        var answer = await site.Anyone.SendAsync(HttpMethod.Post, "/api/v1/auth/passkey", content);

        Assert.InRange((int)answer.Status, 400, 401);
    }

    [Fact]
    public async Task A_broken_form_is_no_fault_of_ours()
    {
        var site = await Sites.Members;
        var content = new ByteArrayContent([1]) { Headers = { { "Content-Type", "multipart/form-data" } } };

        var answer = await site.Anyone.SendAsync(HttpMethod.Get, "/account/sign-up", content);

        Assert.InRange((int)answer.Status, 200, 400);
    }

    private static StringContent JsonText(string json) => new(json, Encoding.UTF8, "application/json");

    private static byte[] LargePhoto() => [.. Pictures.Make(), .. new byte[Sizes.Megabyte]];
}
