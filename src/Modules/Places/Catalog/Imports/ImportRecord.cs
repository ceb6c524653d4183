namespace Unpopular.Places.Catalog;

/// <summary>
/// Remembers which place a row became. It outlives the place, so that a second import brings no deleted place back.
/// </summary>
/// <param name="Id">The row's key.</param>
/// <param name="Fingerprint">The fingerprint that the row had. Another one means that the source has changed.</param>
/// <param name="PlaceVersion">The version that the import left. A later one means that the place was edited.</param>
public sealed record ImportRecord(string Id, long PlaceId, string Fingerprint, int PlaceVersion)
{
    /// <summary>Gives the key of a place by the id that it had on the original site.</summary>
    internal static string KeyOfOriginal(long placeId) => $"original:{placeId}";
}
