using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>Deletes a draft. The places that were published from it stay.</summary>
internal sealed class DiscardImportHandler(IDocumentSession session, FindDraftHandler findDraft)
{
    public async Task<Result<Done>> HandleAsync(string? id, CancellationToken cancellation)
    {
        var draft = await findDraft.HandleAsync(id, cancellation);
        if (draft.IsRefused)
            return draft.Refusal;

        ImportDraft.DeleteAllOf(draft.Value.OwnerId, session);
        return await session.CommitAsync(cancellation);
    }
}
