namespace Unpopular.Places.Listing;

/// <summary>How much a place was loved by the few who saw it. docs/architecture.md gives the reasons.</summary>
internal static class GemScore
{
    // Every place starts as if it had one like in fifty views, so a first like or view moves it little.
    private const double PriorLikes = 1;
    private const double PriorViews = 50;

    // This many views halve a place's score.
    private const double WellKnown = 300;

    // The score is stored in steps of 2%, so that most views change no index.
    private const double Step = 1.02;

    // A score is below 1, so its number of steps is negative. This lifts it above 0.
    private const int TopStep = 2_000;

    public static int Of(int likes, long views)
    {
        // A place can be liked from its card, unopened.
        var seen = (double)Math.Max(views, likes);
        var loved = (likes + PriorLikes) / (seen + PriorViews);
        var unknown = 1 / (1 + Math.Pow(seen / WellKnown, 2));
        var steps = (int)Math.Floor(Math.Log(loved * unknown, Step));
        return Math.Max(0, TopStep + steps);
    }
}
