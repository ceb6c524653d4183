using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places;

public sealed class GemScoreTests
{
    [Fact]
    public void The_loved_but_little_seen_come_before_the_new_which_come_before_the_famous()
    {
        (int Likes, long Views)[] bestFirst =
        [
            (20, 30),
            (5, 10),
            (1, 1),
            (0, 0),
            (0, 20),
            (500, 5_000),
            (0, 1_000),
            (0, long.MaxValue),
        ];

        var scores = bestFirst.Select(place => GemScore.Of(place.Likes, place.Views)).ToList();

        Assert.Equal(scores.Distinct().OrderDescending(), scores);
    }

    [Fact]
    public void A_place_counts_as_seen_by_all_who_like_it() => Assert.Equal(GemScore.Of(3, 3), GemScore.Of(3, 0));
}
