namespace Unpopular.Places.Contribute.ManagePhotos;

/// <summary>What is left out stays as it is.</summary>
/// <param name="Index">Its place among the photos. 0 makes it the cover.</param>
internal sealed record PhotoChange(string? Caption, string? Credit, int? Index);
