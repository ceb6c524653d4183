using Marten;

namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>Finds a draft of the caller's. An expired draft, or another member's, counts as missing.</summary>
internal sealed class FindDraftHandler(IDocumentSession session, Caller caller, TimeProvider clock)
{
    private static Refusal Missing =>
        Refusal.NotFound(
            T(
                "Прегледът е изтекъл или е заменен. Качете файла пак.",
                "The preview has expired or been replaced. Upload the file again."
            )
        );

    public async Task<Result<ImportDraft>> HandleAsync(string? id, CancellationToken cancellation)
    {
        if (!Guid.TryParse(id, out var draftId))
            return Missing;

        var draft = await session.LoadAsync<ImportDraft>(draftId, cancellation);
        if (draft is null || draft.OwnerId != caller.SignedIn.Id || draft.ExpiresAt <= clock.GetUtcNow())
            return Missing;

        return draft;
    }
}
