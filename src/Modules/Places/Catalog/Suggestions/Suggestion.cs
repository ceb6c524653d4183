namespace Unpopular.Places.Catalog;

/// <summary>A change that a member proposes to another's place.</summary>
/// <param name="OwnerId">The place's author. It is copied here to list the suggestions that wait for someone.</param>
/// <param name="Before">The place as it was when the suggestion was made.</param>
/// <param name="After">Only the fields that differ from <paramref name="Before"/> are suggested.</param>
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

    /// <summary>The fields that it would change.</summary>
    internal List<PlaceField> Fields => PlaceField.Changed(Before, After);

    internal bool IsVisibleTo(Member member) =>
        member.Id == AuthorId || member.Id == OwnerId || member.Role >= Role.Moderator;

    internal bool IsDecidableBy(Member member, DateTimeOffset now)
    {
        if (member.Id == OwnerId)
            return true;

        var isLeftToModerators = OwnerId is null || now - CreatedAt >= OwnersTime;
        return isLeftToModerators && member.Role >= Role.Moderator;
    }

    internal bool IsWaitingFor(Member member, DateTimeOffset now) =>
        Status == SuggestionStatus.Waiting && IsDecidableBy(member, now);

    /// <summary>A suggestion that was made before its place became fragile may hold the true spot.</summary>
    /// <param name="isSpotConcealed">The place is fragile, and the reader may not see its spot.</param>
    internal List<PlaceField> FieldsToShow(bool isSpotConcealed) =>
        isSpotConcealed ? Fields.FindAll(changed => !changed.IsOfSpot) : Fields;

    /// <summary>Gives the suggested fields that have since been given a third value.</summary>
    internal List<PlaceField> ConflictsWith(PlaceDetails current)
    {
        if (Status != SuggestionStatus.Waiting)
            return [];

        return Fields.FindAll(changed => changed.Differs(current, Before) && changed.Differs(current, After));
    }
}
