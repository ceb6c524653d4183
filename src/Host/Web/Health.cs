using Npgsql;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

internal static class Health
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        routes.MapRead("/health/live", () => "Healthy").AsAsset();
        routes.MapRead("/health/ready", ReadyAsync).AsAsset();
    }

    private static async Task<IResult> ReadyAsync(NpgsqlDataSource database)
    {
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            await using var command = database.CreateCommand("select 1");
            await command.ExecuteScalarAsync(patience.Token);
            return TypedResults.Text("Healthy");
        }
        catch (Exception e) when (e is NpgsqlException or OperationCanceledException)
        {
            return TypedResults.Text(
                "The database does not answer",
                statusCode: StatusCodes.Status503ServiceUnavailable
            );
        }
    }
}
