namespace Unpopular.Places.Shared;

/// <summary>What became of the files that were posted with a place form, as a browser without scripts does.</summary>
/// <param name="Errors">Each names its file.</param>
internal sealed record StagedFiles(List<string> PhotoIds, List<string> Errors)
{
    private const int LongestShownFileName = 60;

    /// <param name="room">How many more photos the form may hold.</param>
    public static async Task<StagedFiles> OfAsync(
        IFormFileCollection files,
        int room,
        Guid ownerId,
        Uploads uploads,
        CancellationToken cancellation
    )
    {
        var staged = new StagedFiles([], []);
        foreach (var file in files.GetFiles("photos"))
        {
            var upload =
                staged.PhotoIds.Count < room ? await uploads.StageAsync(file, ownerId, cancellation) : Uploads.TooMany;
            if (upload.IsRefused)
                staged.Errors.Add($"{UserText.Shorten(file.FileName, LongestShownFileName)}: {upload.Refusal.Cause}");
            else
                staged.PhotoIds.Add(upload.Value.Id);
        }

        return staged;
    }
}
