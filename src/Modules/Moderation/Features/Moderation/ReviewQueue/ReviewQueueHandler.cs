using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.SharedKernel.Settings;
using Wolverine;

namespace Unpopular.Moderation.ReviewQueue;

/// <summary>Shows moderators the open cases, each with its content as that is now.</summary>
internal sealed class ReviewQueueHandler(
    IQuerySession session,
    IMessageBus bus,
    ContentOwners owners,
    Caller caller,
    PublicAddress address
)
{
    public async Task<Result<Paged<CaseJson>>> ListAsync(QueryReader query, CancellationToken cancellation)
    {
        var view = query.Choice<QueueView>("view") ?? QueueView.Unreviewed;
        var sort = query.Choice<QueueSort>("sort") ?? QueueSort.Priority;
        var pageNumber = query.Finish(Paging.Read(query));
        if (pageNumber.IsRefused)
            return pageNumber.Refusal;

        var page = await Sorted(CasesIn(view), sort).PageAsync(pageNumber.Value, cancellation);
        var contents = await owners.FindAllAsync(page.Items.Select(open => open.Target), cancellation);
        var reviews = page.Map(open => new Review(open.Target, open, contents.GetValueOrDefault(open.Target)));

        var members = await FindMembersAsync(reviews.Items, cancellation);
        return reviews.Map(review => Describe(review, members));
    }

    /// <summary>Gives any content, whether or not it has been reported, and a case whose content is gone.</summary>
    public async Task<Result<CaseJson>> GetAsync(string? type, string? id, CancellationToken cancellation)
    {
        var asked = Targets.Read(type, id);
        if (asked.IsRefused)
            return asked.Refusal;

        // Cases are kept under the owner's spelling of the target, such as a profile's id for its name.
        var content = await owners.FindAsync(asked.Value, cancellation);
        var target = content?.Target ?? asked.Value;
        var open = await session.LoadAsync<Case>(Case.IdOf(target), cancellation);
        if (!caller.SignedIn.MayJudge(open?.AuthorId))
            open = null;
        if (content is null && open is null)
            return Targets.Missing;

        var review = new Review(target, open, content);
        var members = await FindMembersAsync([review], cancellation);
        return Describe(review, members);
    }

    private IQueryable<Case> CasesIn(QueueView view) =>
        view switch
        {
            QueueView.Unreviewed => session.CasesFor(caller.SignedIn).Where(open => open.Priority == Case.Unreviewed),
            QueueView.Prioritised => session.CasesFor(caller.SignedIn).Where(open => open.Priority > Case.Unreviewed),
            _ => session.CasesFor(caller.SignedIn),
        };

    private static IOrderedQueryable<Case> Sorted(IQueryable<Case> cases, QueueSort sort) =>
        sort switch
        {
            QueueSort.Newest => cases.OrderByDescending(open => open.OpenedAt),
            QueueSort.Oldest => cases.OrderBy(open => open.OpenedAt),
            _ => cases.OrderByDescending(open => open.Priority).ThenBy(open => open.OpenedAt),
        };

    private Task<FoundMembers> FindMembersAsync(IReadOnlyList<Review> reviews, CancellationToken cancellation)
    {
        var authorIds = reviews.Select(review => review.AuthorId);
        var reporterIds = reviews.SelectMany(review => review.Reports).Select(report => (Guid?)report.ReporterId);
        return bus.InvokeAsync<FoundMembers>(GetMembers.Of(authorIds.Concat(reporterIds)), cancellation);
    }

    private CaseJson Describe(Review review, FoundMembers members)
    {
        var priority = review.Case?.Priority ?? Case.Unreviewed;
        var content = review.Content is null ? null : DescribeContent(review.Content, members);
        var reports = review.Reports.Select(report => DescribeReport(report, review.Case!, members));

        return new CaseJson(review.Target.Type, review.Target.Id, priority, content, [.. reports])
        {
            Found = review.Content,
            Author = members.Find(review.AuthorId),
            IsCallersToJudge = caller.SignedIn.MayJudge(review.AuthorId),
        };
    }

    private ContentJson DescribeContent(Content content, FoundMembers members) =>
        new(
            content.Title,
            content.Text,
            address.Of(content.Path),
            content.PictureUrl is null ? null : address.Of(content.PictureUrl),
            members.Find(content.AuthorId)?.Name,
            content.IsHidden,
            content.Measures,
            content.Deletion?.KeptUntil().UtcDateTime
        );

    private ReportJson DescribeReport(Report report, Case open, FoundMembers members)
    {
        // Even an admin is not told who has reported them.
        var reporter = open.AuthorId == caller.SignedIn.Id ? null : members.Find(report.ReporterId)?.Name;
        var picture = report.PictureKey is null ? null : open.Pictures.GetValueOrDefault(report.PictureKey);
        var pictureUrl = picture is null ? null : $"data:image/webp;base64,{Convert.ToBase64String(picture)}";
        return new ReportJson(reporter, report.Reason, report.At.UtcDateTime, report.Title, report.Text, pictureUrl);
    }

    /// <summary>A target has no case when no one has reported it, and no content once it is gone.</summary>
    private sealed record Review(Target Target, Case? Case, Content? Content)
    {
        public IReadOnlyList<Report> Reports => Case?.Reports ?? [];

        public Guid? AuthorId => Content?.AuthorId ?? Case?.AuthorId;
    }
}
