using System.Text;
using Unpopular.Places.Catalog;

namespace Unpopular.Tests.Places;

/// <summary>Imports into a site that other tests import into too.</summary>
internal static class OldPlaces
{
    private const int IdsForEachTest = 100;

    private static int _testsServed;

    /// <summary>An import knows a place by its old id, so each test moves its ids to a range of its own.</summary>
    public static OldPlace[] WithNewIds(params IEnumerable<OldPlace> places)
    {
        var offset = Interlocked.Increment(ref _testsServed) * IdsForEachTest;
        return [.. places.Select(place => place with { Id = place.Id + offset })];
    }

    public static OldPlace WithNewId(OldPlace place) => WithNewIds(place)[0];

    /// <summary>Imports one place without an owner, and gives its id and page on the site.</summary>
    public static async Task<ImportedPlace> ImportOneAsync(this TestSite site, OldPlace place)
    {
        var report = await site.ImportAsync(Dump.Of(place));
        Assert.Equal(1, report.Added);

        return await site.FollowOldLinkAsync(place.Id);
    }

    /// <summary>The original site's link to a place holds its id in Base64.</summary>
    public static async Task<ImportedPlace> FollowOldLinkAsync(this TestSite site, int oldId)
    {
        var link = $"/place/{Convert.ToBase64String(Encoding.ASCII.GetBytes($"{oldId}"))}";
        var answer = await site.Anyone.GetAsync(link).ExpectAsync(HttpStatusCode.MovedPermanently);

        var page = answer.Header("Location");
        return new(PlacePages.IdOf(page), page);
    }

    public static (int Added, int Updated, int Unchanged) Counts(this ImportReport report) =>
        (report.Added, report.Updated, report.Unchanged);
}
