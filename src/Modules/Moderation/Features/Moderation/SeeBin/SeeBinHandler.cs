using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Integration;
using Wolverine;

namespace Unpopular.Moderation.SeeBin;

/// <summary>Lists what all modules hold in the bin, the latest first.</summary>
internal sealed class SeeBinHandler(IMessageBus bus, ContentOwners owners)
{
    public async Task<Result<Paged<BinEntryJson>>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var pageNumber = query.Finish(Paging.Read(query));
        if (pageNumber.IsRefused)
            return pageNumber.Refusal;

        var binned = await owners.LatestInBinAsync(Paging.Reach(pageNumber.Value), cancellation);
        var page = Paging.PageOf(binned.Select(one => one.Target), pageNumber.Value);

        // Something may have been brought back or erased since it was listed.
        var found = await owners.FindAllAsync(page.Items, cancellation);
        var contents = page.Items.Select(found.GetValueOrDefault).OfType<Content>().Where(IsInBin).ToList();

        var askForDeleters = GetMembers.Of(contents.Select(content => content.Deletion?.ById));
        var deleters = await bus.InvokeAsync<FoundMembers>(askForDeleters, cancellation);
        return new Paged<BinEntryJson>(contents.ConvertAll(content => Describe(content, deleters)), page.Next);
    }

    private static bool IsInBin(Content content) => content.Deletion is not null;

    private static BinEntryJson Describe(Content content, FoundMembers deleters)
    {
        var deletion = content.Deletion!;
        return new BinEntryJson(
            content.Target.Type,
            content.Target.Id,
            content.Title,
            deleters.Find(deletion.ById)?.Name,
            deletion.At.UtcDateTime,
            deletion.KeptUntil().UtcDateTime
        );
    }
}
