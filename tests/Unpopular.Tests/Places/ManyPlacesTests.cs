using Marten;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Tests.Places;

public sealed class ManyPlacesTests(ManyPlacesTests.TenThousandAndOne many)
    : IClassFixture<ManyPlacesTests.TenThousandAndOne>
{
    [Fact]
    public void The_total_is_exact_up_to_ten_thousand()
    {
        Assert.Equal(10_000, (int)many.ListBeforeTheLast["total"]);
        Assert.False((bool)many.ListBeforeTheLast["totalIsCapped"]);
    }

    [Fact]
    public async Task The_total_is_capped_beyond_ten_thousand()
    {
        var list = await many.Site.Anyone.JsonAsync("/api/v1/places");

        Assert.Equal(10_000, (int)list["total"]);
        Assert.True((bool)list["totalIsCapped"]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData(12)]
    [InlineData(22)]
    public async Task A_few_markers_stand_for_every_place(int zoom)
    {
        var counts = await many.Site.Anyone.ListAsync<int>(
            $"/api/v1/map/markers?view=22,41,29,44&zoom={zoom}",
            "count"
        );

        Assert.InRange(counts.Count, 1, 400);
        Assert.Equal(10_001, counts.Sum());
    }

    /// <summary>One real place, and copies of its row in the listing, which are much quicker to make.</summary>
    public sealed class TenThousandAndOne : Fixture
    {
        internal JsonNode ListBeforeTheLast { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(Sites.WithAsync(Dump.Of(new OldPlace(1, "Образец"))));
            await Site.InScopeAsync((IDocumentSession session) => CopyAsync(session, 2, 10_000));
            ListBeforeTheLast = await Site.Anyone.JsonAsync("/api/v1/places");
            await Site.InScopeAsync((IDocumentSession session) => CopyAsync(session, 10_001, 10_001));
        }

        /// <summary>Spreads the copies over the country, on a grid of 101 columns and 97 rows.</summary>
        private static async Task<bool> CopyAsync(IDocumentSession session, int firstId, int lastId)
        {
            ListingWriter.Add(
                session,
                $"""
                select (jsonb_populate_record(
                    listing,
                    jsonb_build_object('id', n, 'lon_lat', point(22 + n % 101 * 0.06, 41 + n % 97 * 0.03))
                )).*
                from places.listing, generate_series({firstId}, {lastId}) n
                where id = 1
                """
            );

            // A stored document is what tells the caches of a change.
            session.Store(new Contributor(Guid.NewGuid(), Name: null, default));
            await session.CommitAsync(CancellationToken.None);
            return true;
        }
    }
}
