using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

/// <summary>A place's likes, and the caller's own marks on it.</summary>
internal sealed record MarkState(int Likes, bool Liked, bool Saved, bool Visited)
{
    public static MarkState Of(int likes, Mark? own)
    {
        if (own is null)
            return new MarkState(likes, Liked: false, Saved: false, Visited: false);

        return new MarkState(likes, own.Has(MarkKind.Liked), own.Has(MarkKind.Saved), own.Has(MarkKind.Visited));
    }
}
