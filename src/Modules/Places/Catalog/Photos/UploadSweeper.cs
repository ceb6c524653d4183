using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Wolverine.Marten;

namespace Unpopular.Places.Catalog;

/// <summary>Deletes the photos of forms that were never saved, and the previews of imports.</summary>
internal sealed class UploadSweeper(IServiceScopeFactory scopes, TimeProvider clock, ILogger<UploadSweeper> logger)
    : PeriodicWork(TimeSpan.FromMinutes(10), logger)
{
    // An upload is kept for this long after it expires, so that a save in progress does not lose its photo.
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(10);

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var cutoff = clock.GetUtcNow() - Grace;

        var expired = await session
            .Query<Upload>()
            .Where(upload => upload.ExpiresAt < cutoff)
            .ToListAsync(cancellation);
        foreach (var upload in expired)
        {
            session.Delete(upload);
            await outbox.PublishAsync(new DeletePhoto(upload.Photo.Stored!));
        }

        session.DeleteWhere<ImportDraft>(draft => draft.ExpiresAt < cutoff);
        session.DeleteWhere<DraftPage>(page => page.ExpiresAt < cutoff);
        await session.SaveChangesAsync(cancellation);
    }
}
