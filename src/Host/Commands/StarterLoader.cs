using Unpopular.Places.Exchange.ImportPlaces;

namespace Unpopular.Host.Commands;

/// <summary>Runs before the server listens, so that the first visitor already sees the starter places.</summary>
internal sealed partial class StarterLoader(IServiceProvider services, ILogger<StarterLoader> logger) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await using var scope = services.CreateAsyncScope();
        var importer = scope.ServiceProvider.GetRequiredService<PlaceImporter>();
        var added = await importer.AddStarterPlacesAsync(cancellationToken);
        if (added == 0)
            return;

        await services.WaitForMessagesAsync(cancellationToken);
        LogAdded(added);
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    [LoggerMessage(LogLevel.Information, "Added {Count} starter places.")]
    private partial void LogAdded(int count);
}
