namespace Unpopular.Places.Catalog;

/// <summary>What a row became when it was imported before.</summary>
/// <param name="Place">It is null when the place has since been deleted.</param>
internal sealed record EarlierImport(ImportRecord Record, Place? Place);
