namespace Unpopular.Places.Catalog;

/// <summary>A row of an import, with the place that it stands for.</summary>
internal sealed record RowAndPlace(ImportRow Row, Place Place);
