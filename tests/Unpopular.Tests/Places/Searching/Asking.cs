namespace Unpopular.Tests.Places.Searching;

internal static class Asking
{
    public static Task<JsonNode> AskAsync(this Visitor visitor, string query, string otherFilters = "") =>
        visitor.JsonAsync($"/api/v1/places?limit=10&q={Uri.EscapeDataString(query)}&{otherFilters}");

    public static async Task<List<string>> FindAsync(this Visitor visitor, string query, string otherFilters = "")
    {
        var answer = await visitor.AskAsync(query, otherFilters);
        return answer.Titles();
    }
}
