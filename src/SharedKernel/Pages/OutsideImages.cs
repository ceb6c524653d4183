namespace Unpopular.SharedKernel.Pages;

/// <summary>A module registers one of these for each outside origin whose images its pages show.</summary>
public sealed record OutsideImages(string Origin);
