namespace Unpopular.Tests.Fixtures;

internal static class ApiLists
{
    /// <summary>Asks for a list, and gives one field of each of its items.</summary>
    public static async Task<List<T>> ListAsync<T>(this Visitor visitor, string path, string field)
    {
        var list = await visitor.JsonAsync(path);
        return list.Each<T>(field);
    }

    public static Task<List<string>> TitlesAsync(this Visitor visitor, string path) =>
        visitor.ListAsync<string>(path, "title");

    /// <summary>Follows a list's cursor from the first page to the last.</summary>
    /// <param name="path">It must have a query already.</param>
    public static async IAsyncEnumerable<JsonNode> PagesAsync(this Visitor visitor, string path)
    {
        var cursor = "";
        while (cursor is not null)
        {
            var page = await visitor.JsonAsync($"{path}&cursor={cursor}");
            yield return page;
            cursor = (string?)page["next"];
        }
    }

    /// <summary>The page that shows what this path of the API gives.</summary>
    public static string AsPage(this string apiPath) => apiPath["/api/v1".Length..];

    /// <summary>The last segment of a path.</summary>
    public static string IdInPath(this string path) => path.Split('/')[^1];
}
