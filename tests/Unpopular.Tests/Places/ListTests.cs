using Marten;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Tests.Places;

public sealed class ListTests
{
    [Theory]
    [InlineData("", "1 2 3 4 5 6 8")]
    [InlineData("category=building", "2 4")]
    [InlineData("category=view&category=venue", "3 5")]
    [InlineData("price=free", "1 2 4")]
    [InlineData("price=low&price=high", "3 5")]
    [InlineData("access=wheelchair", "2")]
    [InlineData("access=easy&price=free", "4")]
    [InlineData("danger=none", "2")]
    [InlineData("danger=high&danger=medium", "3 5")]
    [InlineData("city=София", "1 2")]
    [InlineData("city=SOFIA", "1 2")]
    [InlineData("city=Соф", "")]
    [InlineData("province=dobrich", "3")]
    [InlineData("province=Бургас", "8")]
    [InlineData("bbox=27,43,29,44", "3 5")]
    [InlineData("bbox=170,40,24,44", "1 2")]
    [InlineData("near=42.6953,23.3402&radiusKm=10", "2")]
    [InlineData("near=42.6953,23.3402&radiusKm=10.2", "1 2")]
    [InlineData("q=водопад&category=building", "2")]
    [InlineData("q=&category=&city=", "1 2 3 4 5 6 8")]
    public async Task Api_and_feed_filter_alike(string query, string expected)
    {
        var visitor = (await Sites.Sample).Anyone;
        var list = await visitor.JsonAsync($"/api/v1/places?{query}");
        var page = await visitor.PageAsync($"/?{query}");
        var ids = list.Each<int>("id");

        Assert.Equal(expected, string.Join(' ', ids.Order()));
        Assert.Equal(ids.Count, (int)list["total"]!);
        Assert.Equal(list.Titles(), page.Texts(".card h3"));
    }

    [Theory]
    [InlineData("category=castle", "category")]
    [InlineData("category=1", "category")]
    [InlineData("price=cheap", "price")]
    [InlineData("access=x", "access")]
    [InlineData("danger=x", "danger")]
    [InlineData("province=Atlantis", "province")]
    [InlineData("near=42", "near")]
    [InlineData("near=NaN,NaN", "near")]
    [InlineData("near=91,0", "near")]
    [InlineData("near=42,23&radiusKm=-1", "radiusKm")]
    [InlineData("bbox=1,2,3", "bbox")]
    [InlineData("bbox=22,44,28,41", "bbox")]
    [InlineData("sort=best", "sort")]
    [InlineData("sort=nearest", "near")]
    [InlineData("limit=0", "limit")]
    [InlineData("limit=101", "limit")]
    [InlineData("limit=ten", "limit")]
    [InlineData("cursor=nonsense", "cursor")]
    [InlineData("q=a%00b", "q")]
    [InlineData("city=a%00b", "city")]
    [InlineData("q=a&q=b", "q")]
    public async Task A_bad_parameter_is_named(string query, string name)
    {
        var visitor = (await Sites.Sample).Anyone;
        var cause = (await visitor.GetAsync($"/api/v1/places?{query}")).ErrorOf(name);
        var page = (await visitor.GetAsync($"/?{query}")).Expect(HttpStatusCode.BadRequest).Page;
        Assert.Equal($"{name} {cause}", page.Text("[role=alert]"));
    }

    [Fact]
    public async Task Nearest_sorts_by_true_distance_and_shows_it()
    {
        // In degrees the northern place is nearer; on the ground the eastern one is.
        await using var site = await Sites.WithAsync(
            Dump.Of(new OldPlace(1, "Север", "42.6,25"), new OldPlace(2, "Изток", "42.5,25.12"))
        );
        var list = await site.Anyone.JsonAsync("/api/v1/places?near=42.5,25");
        Assert.Equal(["Изток", "Север"], list.Titles());
        Assert.Equal([9.838, 11.12], list.Each<double>("distanceKm"));
        Assert.Equal(["9.8 km", "11 km"], (await site.Anyone.PageAsync("/?near=42.5,25")).Texts(".distance"));
        Assert.Equal(["9,8 км", "11 км"], (await site.Anyone.PageAsync("/?near=42.5,25&lang=bg")).Texts(".distance"));
    }

    [Fact]
    public async Task Paging_neither_repeats_nor_misses_a_place_among_ties_and_newcomers()
    {
        static OldPlace Tied(int id) =>
            new(id, id % 3 == 0 ? $"Чешма {id}" : $"Място {id}", $"42.{50 + (id % 4)},25")
            {
                Description = "До чешмата.",
                Date = $"2022-01-0{1 + (id % 3)} 10:00:00+00",
            };
        await using var site = await Sites.WithAsync(Dump.Of(Enumerable.Range(1, 45).Select(Tied)));
        await site.SqlAsync<int>("update places.listing set likes = id % 5");
        var newcomer = 100;

        foreach (
            var sort in new[]
            {
                "sort=most-liked",
                "sort=least-liked",
                "sort=newest",
                "sort=oldest",
                "near=42.5,25",
                "q=чешма",
            }
        )
        {
            var before = (await site.Anyone.JsonAsync($"/api/v1/places?{sort}&limit=100")).Each<int>("id");
            var seen = new List<int>();
            for (string? cursor = ""; cursor is not null; )
            {
                var page = await site.Anyone.JsonAsync($"/api/v1/places?{sort}&limit=7&cursor={cursor}");
                if (seen.Count == 14)
                    await site.ImportAsync(Dump.Of(Tied(newcomer++)));
                seen.AddRange(page.Each<int>("id"));
                cursor = (string?)page["next"];
            }

            Assert.Equal(before, seen.Where(before.Contains));
            Assert.Distinct(seen);
        }

        var likes = async (string sort) =>
            (await site.Anyone.JsonAsync($"/api/v1/places?sort={sort}&limit=1")).Each<int>("id").Single();
        Assert.Equal((44, 5), (await likes("most-liked"), await likes("least-liked")));
    }

    [Fact]
    public async Task Dates_sort_both_ways_and_a_cursor_fits_only_its_own_sort()
    {
        var visitor = (await Sites.Sample).Anyone;
        var oldest = await visitor.JsonAsync("/api/v1/places?sort=oldest&limit=1");
        Assert.Equal([1], oldest.Each<int>("id"));
        Assert.Equal(1, (await visitor.JsonAsync("/api/v1/places?sort=newest")).Each<int>("id")[^1]);
        Assert.Contains(
            "same sort",
            (await visitor.GetAsync($"/api/v1/places?sort=newest&cursor={oldest["next"]}")).ErrorOf("cursor")
        );
    }

    [Fact]
    public async Task The_total_is_exact_up_to_ten_thousand_and_markers_stay_few()
    {
        await using var site = await Sites.WithAsync(Dump.Of(new OldPlace(1, "Образец")));
        Task CopyAsync(int from, int to) =>
            site.InScopeAsync(
                (IDocumentSession session) =>
                {
                    ListingWriter.Add(
                        session,
                        $"""
                        select (jsonb_populate_record(listing, jsonb_build_object('id', n, 'lon_lat', point(22 + n % 101 * 0.06, 41 + n % 97 * 0.03)))).*
                        from places.listing, generate_series({from}, {to}) n where id = 1
                        """
                    );
                    // A stored document is what tells the caches of a change.
                    session.Store(new Contributor(Guid.NewGuid(), Name: null, default));
                    return session.CommitAsync(CancellationToken.None);
                }
            );

        await CopyAsync(2, 10_000);
        var exact = await site.Anyone.JsonAsync("/api/v1/places");
        await CopyAsync(10_001, 10_001);
        var capped = await site.Anyone.JsonAsync("/api/v1/places");
        Assert.Equal(
            (10_000, false, 10_000, true),
            ((int)exact["total"]!, (bool)exact["totalIsCapped"]!, (int)capped["total"]!, (bool)capped["totalIsCapped"]!)
        );

        foreach (var zoom in new[] { 0, 7, 12, 22 })
        {
            var counts = (await site.Anyone.JsonAsync($"/api/v1/map/markers?view=22,41,29,44&zoom={zoom}")).Each<int>(
                "count"
            );
            Assert.InRange(counts.Count, 1, 400);
            Assert.Equal(10_001, counts.Sum());
        }
    }

    [Fact]
    public async Task Load_more_is_a_plain_link_and_a_fragment_for_htmx()
    {
        var visitor = (await Sites.Sample).Anyone;
        var link = (await visitor.PageAsync("/?limit=4&sort=oldest")).Attribute(".load-more", "href")!;
        var (whole, fragment) = (await visitor.PageAsync(link), await visitor.GetAsync(link, ("HX-Request", "true")));

        Assert.Equal(["Чайната на върха", Sites.Markup, "Остров Света Анастасия"], whole.Texts(".card h3"));
        Assert.Equal(whole.Texts(".card h3"), fragment.Page.Texts(".card h3"));
        Assert.StartsWith("<article", fragment.Text.TrimStart());
        Assert.Contains("HX-Request", fragment.Header("Vary"));
    }

    [Fact]
    public async Task Towns_are_suggested_in_either_script() =>
        Assert.Equal(
            "София",
            (await (await Sites.Sample).Anyone.PageAsync("/towns?city=sof")).Attribute("option", "value")
        );

    [Fact]
    public async Task The_real_dump_has_41_of_its_82_places_in_Sofia()
    {
        var visitor = (await Sites.Original).Anyone;
        var all = await visitor.JsonAsync("/api/v1/places?limit=100");
        Assert.Equal(82, (int)all["total"]!);
        Assert.Equal(171, all["items"]!.AsArray().Sum(place => place!["photos"]!.AsArray().Count));
        Assert.All(all.Each<string>("province"), Assert.NotEmpty);
        Assert.Equal(41, (int)(await visitor.JsonAsync("/api/v1/places?city=София"))["total"]!);
    }
}
