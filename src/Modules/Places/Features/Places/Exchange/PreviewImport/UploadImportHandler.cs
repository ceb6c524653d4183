using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>Reads a member's file into a draft, which replaces their earlier one. Nothing is published.</summary>
internal sealed class UploadImportHandler(
    IDocumentSession session,
    ImportLimit limit,
    Region region,
    Caller caller,
    TimeProvider clock
)
{
    private static readonly TimeSpan DraftLifetime = TimeSpan.FromDays(1);

    public async Task<Result<ImportDraft>> HandleAsync(IFormFile? file, CancellationToken cancellation)
    {
        if (file is null)
            return Refusal.Invalid("file", T("Изберете файл.", "Choose a file."));

        var owner = caller.SignedIn;
        var upload = await limit.RunAsync(() => UploadedPlaces.Read(file, owner, region, cancellation), cancellation);
        if (upload.IsRefused)
            return upload.Refusal;

        if (await session.BeginWriteAsync(owner, cancellation) is { } gone)
            return gone;

        var draft = DraftOf(upload.Value, owner);
        ImportDraft.DeleteAllOf(owner.Id, session);
        session.Store(draft);
        session.Store(PagesOf(draft, upload.Value.Places));
        return await session.CommitAsync<ImportDraft>(draft, cancellation);
    }

    private static IEnumerable<DraftPage> PagesOf(ImportDraft draft, List<PlaceDetails> places)
    {
        var rows = places.Select((details, index) => new DraftRow(Number: index + 1, details));
        foreach (var (index, pageRows) in rows.Chunk(ImportDraft.PageSize).Index())
        {
            var id = DraftPage.IdOf(draft.Id, number: index + 1);
            yield return new DraftPage(id, draft.OwnerId, pageRows, draft.ExpiresAt);
        }
    }

    private ImportDraft DraftOf(UploadedPlaces upload, Member owner) =>
        new(
            Guid.NewGuid(),
            owner.Id,
            Total: upload.Places.Count,
            upload.FirstSkipped,
            upload.SkippedTotal,
            upload.Warnings,
            ExpiresAt: clock.GetUtcNow() + DraftLifetime
        );
}
