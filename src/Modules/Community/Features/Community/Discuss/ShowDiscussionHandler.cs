namespace Unpopular.Community.Discuss;

/// <summary>Loads the comments section for a page.</summary>
internal sealed class ShowDiscussionHandler(ReadCommentsHandler reader)
{
    private static readonly CommentList NoComments = new(Items: [], Next: null);

    /// <param name="focusId">This comment is shown with its thread, whichever page of comments it is on.</param>
    public async Task<Discussion> HandleAsync(
        PlaceSummary place,
        QueryReader parameters,
        long? focusId,
        CancellationToken cancellation
    )
    {
        // A wrong parameter must not cost the place its page, so it counts as none.
        var asked = ListComments.Read(parameters).Value ?? ListComments.Default;
        var query = asked with { ParentId = null };

        var count = await reader.CountAsync(place.Id, cancellation);
        var page = count == 0 ? NoComments : await reader.ListAsync(place.Id, query, cancellation);
        var focused = focusId is null ? null : await reader.ThreadAsync(place.Id, focusId.Value, cancellation);
        return new Discussion(place, query, count, page, focusId, focused);
    }
}
