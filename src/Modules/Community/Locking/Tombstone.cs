namespace Unpopular.Community.Locking;

/// <summary>A deleted place or member leaves one, so that a write that was already on its way stores nothing.</summary>
/// <param name="Id">It is the id of the place or of the member.</param>
public sealed record Tombstone(string Id)
{
    /// <summary>A deleted place's title, if notes or lists referred to it. It is empty when it was not known.</summary>
    public string? Title { get; init; }
}
