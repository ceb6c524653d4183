namespace Unpopular.Moderation.ReviewQueue;

internal enum QueueView
{
    Unreviewed,
    Prioritised,
    All,
}
