using System.Text;

namespace Unpopular.Tests.Faults;

/// <summary>Input past each limit is refused with that limit, by a process that has little memory.</summary>
public sealed class MemoryCapTests(MemoryCapTests.CappedServer server) : IClassFixture<MemoryCapTests.CappedServer>
{
    private const string Place = "/api/v1/places/1";

    private Visitor Member => server.Member;

    [Theory]
    [InlineData("title", 121, "120")]
    [InlineData("description", 10_001, "10,000")]
    [InlineData("city", 81, "80")]
    [InlineData("description", 3_000_000, "256 KB")]
    public async Task Too_long_a_field_of_a_place_is_refused(string field, int length, string limit)
    {
        var place = NewPlace();
        place[field] = Letters(length);

        var answer = await Member.PostAsync("/api/v1/places", place);

        ExpectRefusal(answer, limit);
    }

    [Fact]
    public async Task Too_long_a_comment_is_refused()
    {
        var answer = await Member.PostAsync($"{Place}/comments", new { text = Letters(2_001) });

        ExpectRefusal(answer, "2,000");
    }

    [Fact]
    public async Task Too_long_a_note_is_refused()
    {
        var answer = await Member.PutAsync($"{Place}/note", new { html = Letters(5_001) });

        ExpectRefusal(answer, "5,000");
    }

    [Fact]
    public async Task Too_long_a_report_is_refused()
    {
        var report = new
        {
            targetType = "place",
            targetId = 1,
            reason = Letters(5_001),
        };

        var answer = await Member.PostAsync("/api/v1/reports", report);

        ExpectRefusal(answer, "5,000");
    }

    [Fact]
    public async Task A_photo_of_too_many_bytes_is_refused()
    {
        var answer = await AddPhotoAsync(Place, [.. Pictures.Make(), .. new byte[26 * Sizes.Megabyte]]);

        ExpectRefusal(answer, "25 MB");
    }

    [Fact]
    public async Task A_photo_of_too_many_pixels_is_refused()
    {
        // The image library would need 2.7 GB for this picture.
        var answer = await AddPhotoAsync(Place, Pictures.JpegThatClaims(side: 30_000));

        ExpectRefusal(answer, "110");
    }

    [Fact]
    public async Task An_eleventh_photo_is_refused()
    {
        var added = await Member.PostAsync("/api/v1/places", NewPlace("Мост")).ExpectAsync(HttpStatusCode.Created);
        var place = $"/api/v1/places/{added.Json["id"]}";
        var photo = Pictures.Make(width: 60, height: 40);
        for (var i = 0; i < 10; i++)
            await AddPhotoAsync(place, photo).ExpectAsync(HttpStatusCode.Created);

        var answer = await AddPhotoAsync(place, photo);

        ExpectRefusal(answer, "10");
    }

    [Fact]
    public async Task A_feature_of_too_many_bytes_is_refused()
    {
        var answer = await AddFeatureAsync(new string(' ', 6 * Sizes.Megabyte));

        ExpectRefusal(answer, "5 MB");
    }

    [Fact]
    public async Task A_feature_of_too_many_points_is_refused()
    {
        var points = string.Join(',', Enumerable.Repeat("[25.1,42.1],[25.2,42.2]", 50_001));
        var line = $$"""{"type":"LineString","coordinates":[{{points}}]}""";

        var answer = await AddFeatureAsync(Features.Of(1, line, """{"title":"Път"}""").ToJsonString());

        ExpectRefusal(answer, "100,000");
    }

    [Fact]
    public async Task A_feature_that_is_nested_too_deeply_is_refused()
    {
        var answer = await AddFeatureAsync(new string('[', Sizes.Megabyte));

        ExpectRefusal(answer, "64");
    }

    [Fact]
    public async Task Too_large_an_import_is_refused()
    {
        var answer = await ImportAsync(new byte[52 * Sizes.Megabyte]);

        ExpectRefusal(answer, "50 MB");
    }

    [Fact]
    public async Task An_import_that_unpacks_to_too_much_is_refused()
    {
        var kml = Encoding.ASCII.GetBytes("<kml>" + new string(' ', 60 * Sizes.Megabyte));

        var answer = await ImportAsync(ReadFile.Zip(("doc.kml", kml)));

        ExpectRefusal(answer, "50 MB");
    }

    private static string Letters(int count) => new('a', count);

    private static JsonObject NewPlace(string title = "Чешма") =>
        new()
        {
            ["title"] = title,
            ["latitude"] = 42.5,
            ["longitude"] = 25.5,
        };

    private Task<Answer> AddPhotoAsync(string place, byte[] file) =>
        Member.UploadAsync(HttpMethod.Post, $"{place}/photos", file);

    private Task<Answer> AddFeatureAsync(string json)
    {
        var content = new StringContent(json, Encoding.UTF8, "application/json");
        return Member.SendAsync(HttpMethod.Post, "/api/v1/features", content);
    }

    private Task<Answer> ImportAsync(byte[] file) => Member.UploadAsync(HttpMethod.Post, "/api/v1/imports", file);

    private void ExpectRefusal(Answer answer, string limit)
    {
        Assert.True(answer.IsClientError, $"{answer.Status} {answer.Text}");
        Assert.Contains(limit, (string?)answer.Json["detail"]);
        Assert.DoesNotContain("fail:", server.Program.Output);

        // The cap on the heap does not cover native libraries, so the whole process is measured too.
        var process = server.Program.Process;
        process.Refresh();
        Assert.InRange(process.PeakWorkingSet64 / Sizes.Megabyte, 0, 500);
    }

    /// <summary>The real program with a small heap, one member and one place.</summary>
    public sealed class CappedServer : Fixture
    {
        private const int HeapLimit = 160 * Sizes.Megabyte;

        internal RunningProgram Program { get; private set; } = null!;

        internal Visitor Member { get; private set; } = null!;

        public override async ValueTask InitializeAsync()
        {
            var site = await OwnAsync(Installation.CreateAsync());
            site.Environment["DOTNET_GCHeapHardLimit"] = $"{HeapLimit:x}";
            Program = Own(site.Serve());

            Member = await Program.VisitAsync();
            Member.UseToken(await site.NewMemberAsync(Member, "walker"));
            await Member.PostAsync("/api/v1/places", NewPlace()).ExpectAsync(HttpStatusCode.Created);
        }
    }
}
