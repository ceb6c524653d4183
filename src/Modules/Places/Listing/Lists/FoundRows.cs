namespace Unpopular.Places.Listing;

/// <summary>The rows of one page, each as the cursor that would continue after it, and how many match in all.</summary>
internal sealed record FoundRows(int Total, List<Cursor> Rows, bool IsCorrected = false);
