namespace Unpopular.Places.Formats;

/// <summary>Joins the texts of Features into a FeatureCollection.</summary>
internal static class FeatureCollectionText
{
    private const string Start = """{"type":"FeatureCollection","features":[""";
    private const string End = "]}";

    /// <summary>Gives the members that follow the Features of a page, such as the link to the next one.</summary>
    /// <param name="count">The number of Features on the page.</param>
    /// <param name="cursor">The next page begins after this. It is null on the last page.</param>
    public delegate object PageEnding(int count, long? cursor);

    /// <summary>Writes Features that are few and at hand, and then the other members.</summary>
    public static string Of(IEnumerable<string> features, object otherMembers) =>
        JsonText.AddMembers(Start + string.Join(',', features) + End, otherMembers);

    /// <summary>Writes any number of Features, one to a line.</summary>
    public static async IAsyncEnumerable<string> Stream(IAsyncEnumerable<string> features)
    {
        yield return Start;

        var separator = "\n";
        await foreach (var feature in features)
        {
            yield return separator + feature;
            separator = ",\n";
        }

        yield return $"\n{End}\n";
    }

    /// <summary>Writes at most <paramref name="limit"/> places. The last one's id is the next page's cursor.</summary>
    public static async IAsyncEnumerable<string> Page(
        IAsyncEnumerable<AuthoredPlace> places,
        int limit,
        Func<AuthoredPlace, string> write,
        PageEnding ending
    )
    {
        yield return Start;

        var count = 0;
        var lastId = 0L;
        long? cursor = null;
        await foreach (var found in places)
        {
            if (count == limit)
            {
                cursor = lastId;
                break;
            }

            var separator = count == 0 ? "" : ",";
            yield return separator + write(found);
            lastId = found.Place.Id;
            count++;
        }

        yield return JsonText.AddMembers(End, ending(count, cursor));
    }
}
