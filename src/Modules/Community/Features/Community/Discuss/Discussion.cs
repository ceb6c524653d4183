namespace Unpopular.Community.Discuss;

/// <summary>The comments section, the same on the place's page and in the answer to one of its forms.</summary>
/// <param name="Count">It counts all the comments and replies that the place shows.</param>
/// <param name="Focused">It is the thread that holds the comment <paramref name="FocusId"/>, if that is shown.</param>
internal sealed record Discussion(
    PlaceSummary Place,
    ListComments Query,
    int Count,
    CommentList Page,
    long? FocusId,
    CommentJson? Focused
)
{
    public UnsentComment? Unsent { get; init; }

    public string Heading =>
        Count == 0 ? T("Коментари", "Comments") : Counted(Count, T("коментар", "comment"), T("коментара", "comments"));

    public string FormPath => $"{DiscussionLinks.ToForms(Place.Id)}?sort={Query.Sort.ToWireName()}";

    public bool OffersSorting => Page.Items.Count > 1 || Query.After is not null;

    public static string LabelOf(CommentSort sort) =>
        sort switch
        {
            CommentSort.Highest => T("Най-добри", "Top"),
            CommentSort.Lowest => T("Най-слаби", "Lowest"),
            CommentSort.Newest => T("Нови", "Newest"),
            _ => T("Стари", "Oldest"),
        };

    public string SortedPath(CommentSort sort) => $"{Place.Path}?sort={sort.ToWireName()}#comments";

    public string NextPagePath(string cursor) =>
        $"{Place.Path}?sort={Query.Sort.ToWireName()}&cursor={cursor}#comments";

    /// <summary>The thread in focus keeps its spot if the page has it, and otherwise comes first.</summary>
    public List<CommentJson> Threads()
    {
        var threads = Page.Items.ToList();
        if (Focused is null)
            return threads;

        var index = threads.FindIndex(thread => thread.Id == Focused.Id);
        if (index >= 0)
            threads[index] = Focused;
        else
            threads.Insert(0, Focused);

        return threads;
    }
}
