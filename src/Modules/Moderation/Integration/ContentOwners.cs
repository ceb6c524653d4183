using Unpopular.Accounts.Contracts;
using Unpopular.Community.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Moderation.Integration;

/// <summary>Sends Moderation's queries and commands to the module that owns each target.</summary>
internal sealed class ContentOwners(IMessageBus bus)
{
    private static readonly Owner Places = new(
        Query: targets => new FindPlaceContent(targets),
        Command: (taken, _) => new ModeratePlace(taken)
    );

    private static readonly Owner Community = new(
        Query: targets => new FindCommentContent(targets),
        Command: (taken, text) => new ModerateComment(taken, text)
    );

    private static readonly Owner Accounts = new(
        Query: targets => new FindProfileContent(targets),
        Command: (taken, _) => new ModerateProfile(taken)
    );

    /// <summary>Finds hidden content too, and gives null for what is gone.</summary>
    public async Task<Content?> FindAsync(Target target, CancellationToken cancellation)
    {
        var found = await FindAllAsync([target], cancellation);
        return found.GetValueOrDefault(target);
    }

    /// <summary>Asks each module once, and leaves out what is gone.</summary>
    public async Task<Dictionary<Target, Content>> FindAllAsync(
        IEnumerable<Target> targets,
        CancellationToken cancellation
    )
    {
        var all = new Dictionary<Target, Content>();
        foreach (var ofOneOwner in targets.GroupBy(OwnerOf))
        {
            var query = ofOneOwner.Key.Query([.. ofOneOwner]);
            var found = await bus.InvokeAsync<FoundContent>(query, cancellation);
            foreach (var (target, content) in found.ByTarget)
                all[target] = content;
        }

        return all;
    }

    /// <summary>The owner commits the change and the event together. Gives its refusal if it did neither.</summary>
    /// <param name="text">The new text, for an edit.</param>
    public async Task<Refusal?> ApplyAsync(MeasureTaken taken, string? text, CancellationToken cancellation)
    {
        if (taken.Measure is Measure.HideAll or Measure.RestoreAll)
            return await ApplyToEverythingAsync(taken, cancellation);

        var command = OwnerOf(taken.Target!).Command(taken, text);
        var outcome = await bus.InvokeAsync<MeasureOutcome>(command, cancellation);
        return outcome.Refusal;
    }

    /// <summary>Gives what was deleted last, the latest first. </summary>
    public async Task<List<BinnedTarget>> LatestInBinAsync(int most, CancellationToken cancellation)
    {
        var places = await bus.InvokeAsync<FoundInBin>(new GetPlacesInBin(most), cancellation);
        var comments = await bus.InvokeAsync<FoundInBin>(new GetCommentsInBin(most), cancellation);
        var avatars = await bus.InvokeAsync<FoundInBin>(new GetAvatarsInBin(most), cancellation);

        var all = places.Items.Concat(comments.Items).Concat(avatars.Items);
        return [.. all.OrderByDescending(binned => binned.DeletedAt).Take(most)];
    }

    // Each module that changes something commits the event, and the log takes it once.
    private async Task<Refusal?> ApplyToEverythingAsync(MeasureTaken taken, CancellationToken cancellation)
    {
        var places = await bus.InvokeAsync<MeasureOutcome>(new ModeratePlacesOf(taken), cancellation);
        var comments = await bus.InvokeAsync<MeasureOutcome>(new ModerateCommentsOf(taken), cancellation);
        return places.Refusal is null ? null : comments.Refusal;
    }

    private static Owner OwnerOf(Target target) =>
        target.Type switch
        {
            TargetType.Place or TargetType.Photo => Places,
            TargetType.Comment or TargetType.Reply => Community,
            TargetType.Profile => Accounts,
            _ => throw new ArgumentOutOfRangeException(nameof(target), target.Type, "No module owns this."),
        };

    private sealed record Owner(Func<IReadOnlyList<Target>, object> Query, Func<MeasureTaken, string?, object> Command);
}
