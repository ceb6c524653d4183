namespace Unpopular.SharedKernel.Photos;

/// <summary>Says which copies to make of a photo.</summary>
/// <param name="Widths">The widths of the copies. None is made larger than the original.</param>
public sealed record PhotoShape(IReadOnlyList<int> Widths, bool IsSquare = false);
