namespace Unpopular.Community.Discuss;

internal static class DiscussionLinks
{
    /// <summary>This page takes the forms of a place's comments.</summary>
    public static string ToForms(long placeId) => $"/discussion/{placeId}";

    public static string ToSection(PlaceSummary place) => $"{place.Path}#comments";

    public static string ToComment(PlaceSummary place, long commentId) =>
        $"{place.Path}?comment={commentId}#comment-{commentId}";

    /// <summary>Reads which comment an address made by <see cref="ToComment"/> leads to.</summary>
    public static long? CommentIn(HttpRequest request) => Digits.Parse(request.Query["comment"].FirstOrDefault());
}
