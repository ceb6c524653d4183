namespace Unpopular.SharedKernel;

public static class Retries
{
    /// <summary>For a message that needs an outside service: about four days in all. After that it waits among the dead letters.</summary>
    public static TimeSpan[] Patient =>
        [
            .. Seconds.Select(seconds => TimeSpan.FromSeconds(seconds)),
            .. Hours.Select(hours => TimeSpan.FromHours(hours)),
        ];

    private static int[] Seconds => [2, 5, 10, 20, 40, 60, 120, 300, 600, 1800];

    private static int[] Hours => [1, 1, 2, 4, 8, 8, 12, 12, 24, 24];
}
