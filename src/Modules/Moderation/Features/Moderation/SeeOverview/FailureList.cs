namespace Unpopular.Moderation.SeeOverview;

/// <param name="Items">At most 100.</param>
internal sealed record FailureList(IReadOnlyList<FailureJson> Items, int Total);
