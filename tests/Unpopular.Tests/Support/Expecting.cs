namespace Unpopular.Tests.Support;

/// <summary>Checks an answer that is still on its way, so that a request and its check are one statement.</summary>
internal static class Expecting
{
    public static async Task<Answer> ExpectAsync(this Task<Answer> request, HttpStatusCode status)
    {
        var answer = await request;
        return answer.Expect(status);
    }

    public static async Task<Answer> ExpectSuccessAsync(this Task<Answer> request)
    {
        var answer = await request;
        return answer.ExpectSuccess();
    }
}
