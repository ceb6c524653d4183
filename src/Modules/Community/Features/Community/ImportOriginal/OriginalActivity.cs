using Unpopular.Community.Locking;
using Unpopular.SharedKernel.Original;
using Wolverine.Marten;

namespace Unpopular.Community.ImportOriginal;

/// <summary>Imports likes, saves, notes, comments, replies and votes in one transaction. No one is notified.</summary>
internal sealed class OriginalActivity(IDocumentSession session, IMartenOutbox outbox, TimeProvider clock)
    : IOriginalImporter
{
    public int Order => 2;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        await session.LockPlacesAsync(dump.Places.Values, cancellation);
        var imported = await ImportedRows.LoadAsync(session, cancellation);

        await new OriginalMarks(session, outbox, dump, imported, clock).ImportAsync(cancellation);
        await new OriginalNotes(session, dump, imported, clock).ImportAsync(cancellation);
        await new OriginalComments(session, dump, imported, clock).ImportAsync(cancellation);
        await session.SaveChangesAsync(cancellation);
    }
}
