using System.Collections.Concurrent;
using System.Globalization;
using System.Net.Sockets;

namespace Unpopular.Tests.Faults;

/// <summary>A site that was killed again and again amid writes, and has now started once more.</summary>
public sealed class KilledSite : Fixture
{
    internal const int LeastLikesPerKill = 2;

    private const int UsualKills = 3;
    private const int Writers = 3;
    private const int LongestPauseMilliseconds = 60;

    private readonly Random _random = new(20);
    private string _authorsToken = "";
    private string _fansToken = "";

    /// <summary>Each kill costs a start of the program, so only <c>.ci/run</c> asks for many.</summary>
    internal static int Kills
    {
        get
        {
            var asked = Environment.GetEnvironmentVariable("UNPOPULAR_TEST_KILLS");
            return string.IsNullOrEmpty(asked) ? UsualKills : int.Parse(asked, CultureInfo.InvariantCulture);
        }
    }

    internal Installation Installation { get; private set; } = null!;

    internal Visitor Reader { get; private set; } = null!;

    internal ConcurrentBag<long> AcknowledgedPlaces { get; } = [];

    internal ConcurrentBag<long> AcknowledgedComments { get; } = [];

    /// <summary>These are the ids of the liked places.</summary>
    internal ConcurrentBag<long> AcknowledgedLikes { get; } = [];

    public override async ValueTask InitializeAsync()
    {
        Installation = await OwnAsync(Installation.CreateAsync());
        for (var round = 0; round < Kills; round++)
        {
            await using var server = Installation.Serve();
            if (round == 0)
                await AddMembersAsync(server);

            await KillAmidWritesAsync(server);
        }

        var lastServer = Own(Installation.Serve());
        Reader = await lastServer.VisitAsync();
        await Installation.SettleAsync();
    }

    private async Task AddMembersAsync(RunningProgram server)
    {
        var visitor = await server.VisitAsync();
        _authorsToken = await Installation.NewMemberAsync(visitor, "author");
        _fansToken = await Installation.NewMemberAsync(visitor, "fan");
    }

    private async Task KillAmidWritesAsync(RunningProgram server)
    {
        var author = await server.VisitWithAsync(_authorsToken);
        var fan = await server.VisitWithAsync(_fansToken);

        var enoughLikes = AcknowledgedLikes.Count + LeastLikesPerKill;
        var writing = Task.WhenAll(Enumerable.Range(0, Writers).Select(_ => WriteUntilKilledAsync(author, fan)));
        await TestRun.Eventually(() => AcknowledgedLikes.Count >= enoughLikes || writing.IsCompleted, "some writes");

        // The pause lets each kill meet the writes at another step.
        await Task.Delay(_random.Next(LongestPauseMilliseconds));
        await server.SignalAsync("KILL");
        await writing;
    }

    private async Task WriteUntilKilledAsync(Visitor author, Visitor fan)
    {
        try
        {
            while (true)
                await AddCommentAndLikeAsync(author, fan);
        }
        catch (Exception lost) when (lost is HttpRequestException or IOException or SocketException)
        {
            // The server is gone.
        }
    }

    private async Task AddCommentAndLikeAsync(Visitor author, Visitor fan)
    {
        var fields = new
        {
            title = $"Чешма {Guid.NewGuid():N}",
            latitude = 42.5,
            longitude = 25.5,
        };
        var place = await author.PostAsync("/api/v1/places", fields);
        var placeId = IdOfCreated(place);
        AcknowledgedPlaces.Add(placeId);

        var comment = await fan.PostAsync($"/api/v1/places/{placeId}/comments", new { text = "Студена вода." });
        AcknowledgedComments.Add(IdOfCreated(comment));

        await fan.SendAsync(HttpMethod.Put, $"/api/v1/places/{placeId}/like").ExpectSuccessAsync();
        AcknowledgedLikes.Add(placeId);
    }

    private static long IdOfCreated(Answer answer) => (long)answer.Expect(HttpStatusCode.Created).Json["id"]!;
}
