using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Places.Exchange.ExportPlaces;

/// <summary>The command line exports through this class, since the handler is internal to the module.</summary>
public sealed class PlaceExporter(IServiceProvider services)
{
    public async Task WriteAllAsync(ExportFormat format, Stream output, CancellationToken cancellation)
    {
        var handler = services.GetRequiredService<ExportPlacesHandler>();
        var file = await handler.ExportAsync(new PlaceFilter(), format, cancellation);
        await file.WriteAsync(output, cancellation);
    }
}
