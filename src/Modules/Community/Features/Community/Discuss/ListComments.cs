namespace Unpopular.Community.Discuss;

/// <summary>Asks for one page of a place's comments.</summary>
/// <param name="ParentId">With it, the page has the replies to this comment in place of the top level.</param>
internal sealed record ListComments(CommentSort Sort, int Limit, CommentCursor? After, long? ParentId)
{
    private const int DefaultLimit = 20;
    private const int GreatestLimit = 100;

    public static readonly ListComments Default = new(CommentSort.Highest, DefaultLimit, After: null, ParentId: null);

    public static Result<ListComments> Read(QueryReader query)
    {
        var parentId = query.Parsed("parentId", Digits.Parse, () => T("номер на коментар", "a comment's id"));
        var defaultSort = parentId is null ? CommentSort.Highest : CommentSort.Oldest;
        var sort = query.Choice<CommentSort>("sort") ?? defaultSort;
        var limit = query.WholeNumber("limit", 1, GreatestLimit) ?? DefaultLimit;
        var after = query.Parsed("cursor", CommentCursor.Parse, () =>
            T("стойността next от предишната страница", "the value next of the previous page")
        );

        return query.Finish(new ListComments(sort, limit, after, parentId));
    }
}
