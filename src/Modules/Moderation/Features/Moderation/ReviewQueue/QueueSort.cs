namespace Unpopular.Moderation.ReviewQueue;

internal enum QueueSort
{
    Priority,
    Oldest,
    Newest,
}
