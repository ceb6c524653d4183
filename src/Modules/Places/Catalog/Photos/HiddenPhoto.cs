namespace Unpopular.Places.Catalog;

/// <summary>A photo that a moderator has hidden.</summary>
/// <param name="Index">Its position among the place's photos, to which it returns when it is restored.</param>
public sealed record HiddenPhoto(Photo Photo, int Index)
{
    /// <summary>It was hidden together with all else by its author, and returns together with it.</summary>
    public bool IsHiddenWithAuthor { get; init; }
}
