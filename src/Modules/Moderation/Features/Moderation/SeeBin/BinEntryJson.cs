namespace Unpopular.Moderation.SeeBin;

/// <param name="DeletedBy">Null for a former member.</param>
internal sealed record BinEntryJson(
    TargetType TargetType,
    string TargetId,
    string Title,
    string? DeletedBy,
    DateTime DeletedAt,
    DateTime KeptUntil
)
{
    internal Target Target => new(TargetType, TargetId);
}
