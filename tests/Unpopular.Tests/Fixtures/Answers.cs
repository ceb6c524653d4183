using System.IO.Compression;

namespace Unpopular.Tests.Fixtures;

/// <summary>Takes from an answer what the next step needs, and fails the test if it is not there.</summary>
internal static class Answers
{
    /// <summary>Gives the address to which the answer leads. A form that is accepted always redirects.</summary>
    public static async Task<string> RedirectsAsync(this Task<Answer> request)
    {
        var answer = await request;
        return answer.RedirectedTo;
    }

    /// <summary>Gives the address of what the request created.</summary>
    public static async Task<string> CreatesAsync(this Task<Answer> request)
    {
        var answer = await request.ExpectAsync(HttpStatusCode.Created);
        return answer.Header("Location")!;
    }

    public static async Task<string> TextAsync(this Visitor visitor, string path)
    {
        var answer = await visitor.GetAsync(path).ExpectAsync(HttpStatusCode.OK);
        return answer.Text;
    }

    /// <summary>The statuses of requests that raced each other, lowest first.</summary>
    public static List<int> SortedStatuses(this IEnumerable<Answer> answers) =>
        [.. answers.Select(answer => (int)answer.Status).Order()];

    /// <summary>The text of each file in a downloaded ZIP archive, by the file's name.</summary>
    public static Dictionary<string, string> Unzipped(this Answer download)
    {
        using var archive = new ZipArchive(new MemoryStream(download.Expect(HttpStatusCode.OK).Bytes));
        return archive.Entries.ToDictionary(entry => entry.FullName, ReadText);
    }

    private static string ReadText(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }
}
