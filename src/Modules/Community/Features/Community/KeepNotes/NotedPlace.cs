namespace Unpopular.Community.KeepNotes;

/// <summary>
/// The place of a note. A member keeps their note on a hidden or deleted one, so something stands in.
/// </summary>
internal sealed record NotedPlace(long Id, string Title, string Path, bool IsDeleted)
{
    public static NotedPlace Of(PlaceSummary place) => new(place.Id, place.Title, place.Path, IsDeleted: false);

    public static NotedPlace Deleted(long id, string title) => new(id, title, $"/places/{id}", IsDeleted: true);

    public static NotedPlace Hidden(long id) =>
        new(id, T("Скрито място", "A hidden place"), $"/places/{id}", IsDeleted: false);
}
