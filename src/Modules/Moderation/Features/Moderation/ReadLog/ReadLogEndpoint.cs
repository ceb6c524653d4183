using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.ReadLog;

internal sealed class ReadLogEndpoint(ReadLogHandler handler) : ApiEndpoint<Paged<LogEntryJson>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава дневника на модераторите, от най-новото.", "Gives the moderators' log, the latest first."),
        Paging.Parameter
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/log", OpenTo.Moderators, Doc);

    protected override Task<Result<Paged<LogEntryJson>>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
