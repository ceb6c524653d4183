namespace Unpopular.Places.Catalog;

/// <summary>One page of an <see cref="ImportDraft"/>. It is stored apart, so that it can be loaded alone.</summary>
public sealed record DraftPage(string Id, Guid OwnerId, IReadOnlyList<DraftRow> Rows, DateTimeOffset ExpiresAt)
{
    internal static string IdOf(Guid draftId, int number) => $"{draftId}.{number}";
}
