namespace Unpopular.Places.Catalog;

public enum SuggestionStatus
{
    Waiting,
    Accepted,
    Rejected,
}

/// <param name="OwnerId">The place's, kept here for the list of what waits for someone.</param>
/// <param name="Before">The place as it was when this was made. Only fields that differ in <paramref name="After"/> are suggested.</param>
public sealed record Suggestion(
    Guid Id,
    long PlaceId,
    Guid? OwnerId,
    Guid AuthorId,
    PlaceDetails Before,
    PlaceDetails After,
    string Note,
    DateTimeOffset CreatedAt
)
{
    /// <summary>After this long without an answer, a moderator may decide.</summary>
    internal static readonly TimeSpan OwnersTime = TimeSpan.FromDays(14);

    public SuggestionStatus Status { get; init; }

    internal string Path => $"/suggestions/{Id}";

    internal List<PlaceField> Fields => PlaceField.Changed(Before, After);

    internal bool IsVisibleTo(Member member) =>
        member.Id == AuthorId || member.Id == OwnerId || member.Role >= Role.Moderator;

    internal bool IsDecidableBy(Member member, DateTimeOffset now) =>
        member.Id == OwnerId || (member.Role >= Role.Moderator && (OwnerId is null || now - CreatedAt >= OwnersTime));

    /// <summary>The suggested fields that have since been given a third value.</summary>
    internal List<PlaceField> ConflictsWith(PlaceDetails current) =>
        Status == SuggestionStatus.Waiting
            ? Fields.FindAll(changed => changed.Differs(current, Before) && changed.Differs(current, After))
            : [];
}
