using System.Reflection;
using System.Text.RegularExpressions;
using Unpopular.Places.Catalog;

namespace Unpopular.Tests.Architecture;

public sealed class PlacesLayoutTests
{
    private static readonly List<SourceFile> Places = SourceFile.Of("Places");

    [Fact]
    public void Only_the_read_side_has_SQL_on_the_listing()
    {
        var files = FilesWith(@"\bplaces\.(listing|facets|cells|words)\b|\bMatches\.(OfAsync|AsTyped|DistanceFrom)");

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.StartsWith("Listing/", file));
    }

    [Fact]
    public void Only_the_writer_changes_the_listing_from_outside_the_read_side()
    {
        var files = FilesWith(@"\bListingWriter\.")
            .Where(file => !file.StartsWith("Listing/", StringComparison.Ordinal));

        Assert.Equal(["Catalog/Writing/PlaceWriter.cs"], files);
    }

    [Fact]
    public void Only_the_writer_stores_or_deletes_a_place()
    {
        var types = typeof(Place).Assembly.GetTypes().Where(type => !type.IsNested);

        var writers = types.Where(type => GenericCalls.MadeBy(type).Any(WritesAPlace));

        Assert.Equal([typeof(PlaceWriter)], writers);
    }

    [Fact]
    public void Only_the_writer_changes_a_place_in_SQL()
    {
        var files = FilesWith(@"(update|into|delete from) places\.mt_doc_place\b");

        Assert.Equal(["Catalog/Writing/PlaceWriter.cs"], files);
    }

    [Fact]
    public void Formats_and_geography_know_no_database()
    {
        var files = FilesWith(@"\b(Marten|Npgsql|Wolverine|Sql|IQuerySession|IDocumentSession)\b");

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch("^(Formats|Geography)/", file));
    }

    private static bool WritesAPlace(MethodBase called) =>
        called.GetGenericArguments().Contains(typeof(Place))
        && Regex.IsMatch(called.Name, "Store|Insert|Update|Delete|Patch");

    private static List<string> FilesWith(string pattern) =>
        [.. Places.Where(file => Regex.IsMatch(file.Code, pattern)).Select(file => file.Path)];
}
