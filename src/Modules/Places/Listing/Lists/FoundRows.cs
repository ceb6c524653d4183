namespace Unpopular.Places.Listing;

/// <summary>The rows of one page, each as the cursor that would continue after it, and how many match in all.</summary>
/// <param name="Search">The search as it was run, after any correcting and widening.</param>
internal sealed record FoundRows(int Total, List<Cursor> Rows, PlaceSearch? Search = null);
