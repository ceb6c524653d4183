namespace Unpopular.SharedKernel.Pages;

/// <summary>
/// A page that embeds another site's widget sets this as a feature of its request. It widens the content security
/// policy of that page alone.
/// </summary>
public sealed record OutsideWidget(string Origins);
