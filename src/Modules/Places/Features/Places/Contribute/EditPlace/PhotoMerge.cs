namespace Unpopular.Places.Contribute.EditPlace;

/// <summary>
/// Lays an editor's additions, removals, labels and order over a place's latest photos. Whatever the editor left alone
/// keeps the changes that others have made since the form was opened.
/// </summary>
/// <param name="start">The photos that the form was opened with.</param>
internal sealed class PhotoMerge(IReadOnlyList<Photo> start, IReadOnlyList<Photo> latest)
{
    private readonly Dictionary<string, Photo> _startById = start.ToDictionary(photo => photo.Id);
    private readonly Dictionary<string, Photo> _latestById = latest.ToDictionary(photo => photo.Id);

    public List<PhotoChoice> Apply(IReadOnlyList<PhotoChoice> choices)
    {
        var own = choices.Where(choice => !IsRemovedMeanwhile(choice)).Select(WithLatestLabels);
        var addedMeanwhile = latest.Where(photo => !_startById.ContainsKey(photo.Id)).Select(PhotoChoice.Of);
        List<PhotoChoice> merged = [.. own, .. addedMeanwhile];

        var hasEditorReordered = !choices.SequenceEqual(OrderedLike(start, choices));
        return hasEditorReordered ? merged : OrderedLike(latest, merged);
    }

    /// <summary>A choice that is not among the photos comes last.</summary>
    private static List<PhotoChoice> OrderedLike(IReadOnlyList<Photo> photos, IEnumerable<PhotoChoice> choices)
    {
        return [.. choices.OrderBy(PhotosBefore)];

        int PhotosBefore(PhotoChoice choice) => photos.TakeWhile(photo => photo.Id != choice.Id).Count();
    }

    private bool IsRemovedMeanwhile(PhotoChoice choice) =>
        _startById.ContainsKey(choice.Id) && !_latestById.ContainsKey(choice.Id);

    private PhotoChoice WithLatestLabels(PhotoChoice choice)
    {
        if (!_startById.TryGetValue(choice.Id, out var atStart))
            return choice;

        var now = _latestById[choice.Id];
        return choice with
        {
            Caption = choice.Caption == atStart.Caption ? now.Caption : choice.Caption,
            Credit = choice.Credit == atStart.Credit ? now.Credit : choice.Credit,
        };
    }
}
