namespace Unpopular.SharedKernel.Pages;

/// <summary>A module registers one of these for each outside origin whose images its pages show.</summary>
public sealed record OutsideImages(string Origin);

/// <summary>Set as a feature of the request by a page that embeds another site's widget. It widens that page's policy alone.</summary>
public sealed record OutsideWidget(string Origins);

/// <summary>Likewise, for a page whose script only fetches from another origin.</summary>
public sealed record OutsideFetches(string Origins);
