using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed class ImportUpload
{
    public IFormFile? File { get; init; }
}

[TakesMegabytes(PreviewImportHandler.MostMegabytes)]
internal sealed class UploadImportEndpoint(PreviewImportHandler handler)
    : ApiEndpoint<ImportUpload, PreviewJson>(
        new(
            Http.POST,
            "/imports",
            OpenTo.Verified,
            new(
                new(
                    "Чете файл с места и дава преглед. Нищо не се публикува.",
                    "Reads a file of places, and gives a preview. Nothing is published."
                )
            )
        )
        {
            Creates = true,
        }
    )
{
    protected override async Task<Result<PreviewJson>> RunAsync(ImportUpload request, CancellationToken cancellation) =>
        await handler.DescribeAsync(
            await handler.UploadAsync(request.File, cancellation),
            new(QueryCollection.Empty),
            cancellation
        );

    protected override string LocationOf(PreviewJson created) => $"{ApiRoutes.Root}/imports/{created.Id}";
}

internal sealed class GetImportEndpoint(PreviewImportHandler handler)
    : ApiEndpoint<PreviewJson>(
        new(
            Http.GET,
            "/imports/{id}",
            OpenTo.Verified,
            new(new("Дава страница от прегледа.", "Gives a page of the preview."), Id, Paging.Parameter)
        )
        {
            Refuses = [404],
        }
    )
{
    public static readonly ApiParameter Id = new("id", new("Номерът на прегледа.", "The preview's id."));

    protected override async Task<Result<PreviewJson>> RunAsync(CancellationToken cancellation) =>
        await handler.DescribeAsync(await handler.LoadAsync(Segment("id"), cancellation), Parameters, cancellation);
}

internal sealed class PublishImportEndpoint(PreviewImportHandler handler)
    : ApiEndpoint<Ticks, ImportReport>(
        new(
            Http.POST,
            "/imports/{id}/publish",
            OpenTo.Verified,
            new(new("Публикува избраните редове.", "Publishes the chosen rows."), GetImportEndpoint.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<ImportReport>> RunAsync(Ticks request, CancellationToken cancellation) =>
        handler.PublishAsync(Segment("id"), request, cancellation);
}

internal sealed class DiscardImportEndpoint(PreviewImportHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/imports/{id}",
            OpenTo.Verified,
            new(new("Изтрива прегледа.", "Deletes the preview."), GetImportEndpoint.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.DiscardAsync(Segment("id"), cancellation);
}
