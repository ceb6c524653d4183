using Npgsql;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>Tells a monitor whether the process is alive, and whether its database answers too.</summary>
internal static class Health
{
    public const string LivePath = "/health/live";
    public const string Healthy = "Healthy";

    private static readonly TimeSpan LongestQuery = TimeSpan.FromSeconds(3);

    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        routes.MapRead(LivePath, () => Healthy).AsAsset();
        routes.MapRead("/health/ready", CheckDatabaseAsync).AsAsset();
    }

    private static async Task<IResult> CheckDatabaseAsync(NpgsqlDataSource database)
    {
        using var patience = new CancellationTokenSource(LongestQuery);
        try
        {
            await using var command = database.CreateCommand("select 1");
            await command.ExecuteScalarAsync(patience.Token);
            return TypedResults.Text(Healthy);
        }
        catch (Exception fault) when (fault is NpgsqlException or OperationCanceledException)
        {
            return TypedResults.Text(
                "The database does not answer",
                statusCode: StatusCodes.Status503ServiceUnavailable
            );
        }
    }
}
