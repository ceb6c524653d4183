namespace Unpopular.Community.Marks;

public enum MarkKind
{
    Liked,
    Saved,
    Visited,
}
