using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text.RegularExpressions;

namespace Unpopular.Tests.Faults;

public sealed class KillTests
{
    private readonly ConcurrentBag<long> _places = [];
    private readonly ConcurrentBag<long> _comments = [];
    private readonly ConcurrentBag<long> _likes = [];

    [Fact]
    public async Task Twenty_kills_amid_writes_lose_nothing_that_was_acknowledged()
    {
        await using var site = await Installation.CreateAsync();
        var random = new Random(20);
        (string, string) author = default,
            fan = default;
        for (var round = 0; round < 20; round++)
        {
            await using var server = site.Serve();
            var visitor = await server.VisitAsync();
            if (round == 0)
                (author, fan) = (
                    await site.NewMemberAsync(visitor, "author"),
                    await site.NewMemberAsync(visitor, "fan")
                );

            var enough = _likes.Count + 2;
            var writers = Task.WhenAll(Enumerable.Range(0, 3).Select(_ => WriteUntilKilledAsync(visitor, author, fan)));
            await TestRun.Eventually(
                () => Task.FromResult(_likes.Count >= enough || writers.IsCompleted),
                "some writes"
            );
            await Task.Delay(random.Next(60));
            await server.SignalAsync("KILL");
            await writers;
        }

        await using var last = site.Serve();
        var reader = await last.VisitAsync();
        await site.SettleAsync();

        var mailed = site.Mailbox.To("author@example.org").Select(mail => mail.TextBody!).ToList();
        Assert.InRange(_likes.Count, 40, int.MaxValue);
        Assert.All(_comments, id => Assert.Contains(mailed, text => Regex.IsMatch(text, $@"comment(s/|=){id}\b")));
        Assert.Equal(_places.Count, await site.CountAsync($"places.listing where id in ({string.Join(',', _places)})"));
        Assert.Equal(
            _comments.Count,
            await site.CountAsync($"community.mt_doc_comment where id in ({string.Join(',', _comments)})")
        );
        foreach (var id in _likes)
            Assert.Equal(1, (int)(await reader.JsonAsync($"/api/v1/places/{id}"))["likes"]!);

        // A write whose answer was lost may be there too, but then wholly.
        Assert.Equal(
            await site.CountAsync("community.mt_doc_mark"),
            await site.CountAsync("places.listing where likes = 1")
        );
        Assert.Equal(
            await site.CountAsync("community.mt_doc_comment"),
            await site.CountAsync("community.mt_doc_notification")
        );
        Assert.Equal(
            await site.CountAsync("places.mt_doc_place"),
            (long)(await reader.JsonAsync("/api/v1/places"))["total"]!
        );
        Assert.Equal(0, await site.CountAsync("messages.wolverine_dead_letters"));
    }

    private async Task WriteUntilKilledAsync(Visitor visitor, (string, string) author, (string, string) fan)
    {
        try
        {
            while (true)
            {
                var place = JsonContent.Create(
                    new
                    {
                        title = $"Чешма {Guid.NewGuid():N}",
                        latitude = 42.5,
                        longitude = 25.5,
                    }
                );
                var id = (long)
                    (await visitor.SendAsync(HttpMethod.Post, "/api/v1/places", place, author))
                        .Expect(HttpStatusCode.Created)
                        .Json["id"]!;
                _places.Add(id);
                var comment = await visitor.SendAsync(
                    HttpMethod.Post,
                    $"/api/v1/places/{id}/comments",
                    JsonContent.Create(new { text = "Студена вода." }),
                    fan
                );
                _comments.Add((long)comment.Expect(HttpStatusCode.Created).Json["id"]!);
                (
                    await visitor.SendAsync(HttpMethod.Put, $"/api/v1/places/{id}/like", null, fan)
                ).Response.EnsureSuccessStatusCode();
                _likes.Add(id);
            }
        }
        catch (Exception e)
            when (e is HttpRequestException { StatusCode: null } or IOException or System.Net.Sockets.SocketException)
        {
            // The server is gone.
        }
    }
}
