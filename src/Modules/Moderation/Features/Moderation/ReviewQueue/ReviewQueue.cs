using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.SharedKernel.Settings;
using Wolverine;

namespace Unpopular.Moderation.ReviewQueue;

internal enum QueueView
{
    Unreviewed,
    Prioritised,
    All,
}

internal enum QueueSort
{
    Priority,
    Oldest,
    Newest,
}

/// <param name="Title">With the text and picture, as the target was when it was reported.</param>
internal sealed record ReportJson(
    string? Reporter,
    string Reason,
    DateTime At,
    string Title,
    string Text,
    string? PictureUrl
);

internal sealed record ContentJson(
    string Title,
    string Text,
    string Url,
    string? PictureUrl,
    string? Author,
    bool IsHidden,
    IReadOnlyList<Measure> Measures
);

/// <param name="Content">As it is now. Null once it is gone.</param>
internal sealed record CaseJson(
    TargetType TargetType,
    string TargetId,
    int Priority,
    ContentJson? Content,
    IReadOnlyList<ReportJson> Reports
)
{
    internal Content? Found { get; init; }

    internal Member? Author { get; init; }

    internal Target Target => new(TargetType, TargetId);
}

internal sealed class ReviewQueueHandler(
    IQuerySession session,
    IMessageBus bus,
    ContentOwners owners,
    PublicAddress address
)
{
    public Task<Result<Paged<CaseJson>>> ListAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish(
                (
                    View: query.Choice<QueueView>("view") ?? QueueView.Unreviewed,
                    Sort: query.Choice<QueueSort>("sort") ?? QueueSort.Priority,
                    Page: Paging.Read(query)
                )
            )
            .MapAsync(async asked =>
            {
                var cases = session.Query<Case>().AsQueryable();
                cases = asked.View switch
                {
                    QueueView.Unreviewed => cases.Where(open => open.Priority == 0),
                    QueueView.Prioritised => cases.Where(open => open.Priority > 0),
                    _ => cases,
                };
                cases = asked.Sort switch
                {
                    QueueSort.Newest => cases.OrderByDescending(open => open.OpenedAt),
                    QueueSort.Oldest => cases.OrderBy(open => open.OpenedAt),
                    _ => cases.OrderByDescending(open => open.Priority).ThenBy(open => open.OpenedAt),
                };
                var page = await cases.PageAsync(asked.Page, cancellation);

                var found = new List<(Target, Case?, Content?)>();
                var contents = await owners.FindAllAsync(page.Items.Select(open => open.Target), cancellation);
                foreach (var open in page.Items)
                    found.Add((open.Target, open, contents.GetValueOrDefault(open.Target)));
                return new Paged<CaseJson>(await DescribeAsync(found, cancellation), page.Next);
            });

    /// <summary>Any content, whether or not it has been reported.</summary>
    public Task<Result<CaseJson>> GetAsync(string? type, string? id, CancellationToken cancellation) =>
        Targets
            .Read(type, id)
            .ThenAsync<CaseJson>(async asked =>
            {
                var content = await owners.FindAsync(asked, cancellation);
                var target = content?.Target ?? asked;
                var open = await session.LoadAsync<Case>(Case.IdOf(target), cancellation);
                return content is null && open is null
                    ? Targets.Missing
                    : (await DescribeAsync([(target, open, content)], cancellation))[0];
            });

    private async Task<List<CaseJson>> DescribeAsync(
        List<(Target Target, Case? Case, Content? Content)> items,
        CancellationToken cancellation
    )
    {
        var members = await bus.InvokeAsync<FoundMembers>(
            GetMembers.Of(
                items.SelectMany(item =>
                    (item.Case?.Reports ?? [])
                        .Select(report => (Guid?)report.ReporterId)
                        .Append(item.Content?.AuthorId ?? item.Case?.AuthorId)
                )
            ),
            cancellation
        );
        return items.ConvertAll(item => new CaseJson(
            item.Target.Type,
            item.Target.Id,
            item.Case?.Priority ?? 0,
            item.Content is not { } content
                ? null
                : new(
                    content.Title,
                    content.Text,
                    address.Of(content.Path),
                    content.PictureUrl is { } url ? address.Of(url) : null,
                    members.Find(content.AuthorId)?.Name,
                    content.IsHidden,
                    content.Measures
                ),
            [
                .. (item.Case?.Reports ?? []).Select(report => new ReportJson(
                    members.Find(report.ReporterId)?.Name,
                    report.Reason,
                    report.At.UtcDateTime,
                    report.Title,
                    report.Text,
                    item.Case!.Pictures.GetValueOrDefault(report.PictureKey ?? "") is { } copy
                        ? $"data:image/webp;base64,{Convert.ToBase64String(copy)}"
                        : null
                )),
            ]
        )
        {
            Found = item.Content,
            Author = members.Find(item.Content?.AuthorId ?? item.Case?.AuthorId),
        });
    }
}
