using System.Buffers.Binary;
using System.Text;

namespace Unpopular.Tests.Faults;

public sealed class MemoryCapTests
{
    [Fact]
    public async Task Input_past_each_limit_is_refused_with_that_limit_by_a_process_with_little_memory()
    {
        await using var site = await Installation.CreateAsync();
        site.Environment["DOTNET_GCHeapHardLimit"] = $"{160 << 20:x}";
        await using var server = site.Serve();
        var visitor = await server.VisitAsync();
        visitor.Headers["Authorization"] = (await site.NewMemberAsync(visitor, "walker")).Item2;
        const string Place = "/api/v1/places/1";
        Task<Answer> AddAsync(string title = "Чешма", string description = "", string city = "") =>
            visitor.PostAsync(
                "/api/v1/places",
                new
                {
                    title,
                    description,
                    city,
                    latitude = 42.5,
                    longitude = 25.5,
                }
            );
        Task<Answer> FeatureAsync(string json) =>
            visitor.SendAsync(
                HttpMethod.Post,
                "/api/v1/features",
                new StringContent(json, Encoding.UTF8, "application/json")
            );
        Task<Answer> PhotoAsync(byte[] file) => visitor.UploadAsync(HttpMethod.Post, $"{Place}/photos", file);
        Task<Answer> ImportAsync(byte[] file) => visitor.UploadAsync(HttpMethod.Post, "/api/v1/imports", file);
        (await AddAsync()).Expect(HttpStatusCode.Created);
        for (var count = 0; count < 9; count++)
            (await PhotoAsync(Pictures.Make(width: 60, height: 40))).Expect(HttpStatusCode.Created);

        var line = string.Join(',', Enumerable.Repeat("[25.1,42.1],[25.2,42.2]", 50_001));
        (string Limit, Func<Task<Answer>> Send)[] cases =
        [
            ("120", () => AddAsync(title: Letters(121))),
            ("10,000", () => AddAsync(description: Letters(10_001))),
            ("80", () => AddAsync(city: Letters(81))),
            ("256 KB", () => AddAsync(description: Letters(3_000_000))),
            ("2,000", () => visitor.PostAsync($"{Place}/comments", new { text = Letters(2_001) })),
            ("5,000", () => visitor.PutAsync($"{Place}/note", new { html = Letters(5_001) })),
            ("5,000", () => visitor.PostAsync(
                    "/api/v1/reports",
                    new
                    {
                        targetType = "place",
                        targetId = 1,
                        reason = Letters(5_001),
                    }
                )),
            ("25 MB", () => PhotoAsync([.. Pictures.Make(), .. new byte[26 << 20]])),
            ("110", () => PhotoAsync(JpegThatClaims(30_000))),
            ("5 MB", () => FeatureAsync(new(' ', 6 << 20))),
            ("100,000", () =>
                FeatureAsync(
                    $$"""{"type":"Feature","id":1,"properties":{"title":"Път"},"geometry":{"type":"LineString","coordinates":[{{line}}]} }"""
                )
            ),
            ("64", () => FeatureAsync(new('[', 1 << 20))),
            ("50 MB", () => ImportAsync(new byte[52 << 20])),
            ("50 MB", () =>
                ImportAsync(
                    ReadFile.Zip(("doc.kml", [.. "<kml>"u8, .. Encoding.ASCII.GetBytes(new string(' ', 60 << 20))]))
                )
            ),
            ("10", async () =>
                (
                    await PhotoAsync(Pictures.Make(width: 60, height: 40)),
                    await PhotoAsync(Pictures.Make(width: 60, height: 40))
                ).Item2
            ),
        ];
        foreach (var (limit, send) in cases)
        {
            var answer = await send();
            Assert.True(
                (int)answer.Status is >= 400 and < 500
                    && ((string)answer.Json["detail"]!).Contains(limit, StringComparison.Ordinal),
                $"{limit}: {answer.Status} {answer.Text}"
            );
        }

        // The cap does not cover the image library, which would need 2.7 GB for that picture.
        server.Process.Refresh();
        Assert.InRange(server.Process.PeakWorkingSet64 >> 20, 0, 500);
        Assert.DoesNotContain("fail:", server.Output);
    }

    private static string Letters(int count) => new('a', count);

    private static byte[] JpegThatClaims(ushort side)
    {
        var jpeg = Pictures.Make();
        var frame = jpeg.AsSpan().IndexOf<byte>([0xFF, 0xC0]);
        BinaryPrimitives.WriteUInt16BigEndian(jpeg.AsSpan(frame + 5), side);
        BinaryPrimitives.WriteUInt16BigEndian(jpeg.AsSpan(frame + 7), side);
        return jpeg;
    }
}
