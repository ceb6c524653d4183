using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed class ImportUpload
{
    public IFormFile? File { get; init; }
}

[TakesMegabytes(UploadedPlaces.MostMegabytes)]
internal sealed class UploadImportEndpoint(UploadImportHandler upload, DescribeImportHandler describe)
    : ApiEndpoint<ImportUpload, PreviewJson>(new(Http.POST, "/imports", OpenTo.Verified, Doc) { Creates = true })
{
    private static readonly ApiDoc Doc = new(
        new(
            "Чете файл с места и дава преглед. Нищо не се публикува.",
            "Reads a file of places, and gives a preview. Nothing is published."
        )
    );

    protected override async Task<Result<PreviewJson>> RunAsync(ImportUpload request, CancellationToken cancellation)
    {
        var draft = await upload.HandleAsync(request.File, cancellation);
        if (draft.IsRefused)
            return draft.Refusal;

        return await describe.DescribePageAsync(draft.Value, pageNumber: 1, cancellation);
    }

    protected override string LocationOf(PreviewJson created) => $"{ApiRoutes.Root}/imports/{created.Id}";
}
