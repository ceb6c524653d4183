namespace Unpopular.SharedKernel.Pages;

/// <summary>
/// A page whose script fetches from another origin sets this as a feature of its request. It widens the content
/// security policy of that page alone.
/// </summary>
public sealed record OutsideFetches(string Origins);
