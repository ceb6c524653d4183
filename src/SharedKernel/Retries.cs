namespace Unpopular.SharedKernel;

public static class Retries
{
    private static readonly int[] FirstPausesInSeconds = [2, 5, 10, 20, 40, 60, 120, 300, 600, 1800];
    private static readonly int[] LaterPausesInHours = [1, 1, 2, 4, 8, 8, 12, 12, 24, 24];

    /// <summary>
    /// The pauses between the attempts of a message that needs an outside service. They add up to about four days,
    /// after which the message waits among the dead letters.
    /// </summary>
    public static TimeSpan[] Patient =>
        [
            .. FirstPausesInSeconds.Select(seconds => TimeSpan.FromSeconds(seconds)),
            .. LaterPausesInHours.Select(hours => TimeSpan.FromHours(hours)),
        ];
}
