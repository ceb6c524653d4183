namespace Unpopular.Tests.Fixtures;

internal static class Requests
{
    public static Answer ExpectSuccess(this Answer answer) =>
        answer.Response.IsSuccessStatusCode ? answer : answer.Expect(HttpStatusCode.OK);

    public static void UseToken(this Visitor visitor, string token) =>
        visitor.Headers["Authorization"] = $"Bearer {token}";
}
