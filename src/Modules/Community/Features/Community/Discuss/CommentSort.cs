namespace Unpopular.Community.Discuss;

internal enum CommentSort
{
    Highest,
    Lowest,
    Newest,
    Oldest,
}
