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
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        // A while after they can no longer be claimed, so that no save in progress loses its photo.
        var before = clock.GetUtcNow().AddMinutes(-10);
        foreach (
            var upload in await session
                .Query<Upload>()
                .Where(upload => upload.ExpiresAt < before)
                .ToListAsync(cancellation)
        )
        {
            session.Delete(upload);
            await outbox.PublishAsync(new DeletePhoto(upload.Photo.Stored!));
        }

        session.DeleteWhere<ImportDraft>(draft => draft.ExpiresAt < before);
        session.DeleteWhere<DraftPage>(page => page.ExpiresAt < before);
        await session.SaveChangesAsync(cancellation);
    }
}
