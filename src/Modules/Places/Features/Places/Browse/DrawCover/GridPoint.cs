namespace Unpopular.Places.Browse.DrawCover;

/// <summary>A point of a <see cref="Terrain"/>, measured in cells of its grid.</summary>
internal readonly record struct GridPoint(double X, double Y);
