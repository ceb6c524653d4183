namespace Unpopular.SharedKernel.Pages;

/// <summary>Set as a feature of the request by a page that embeds another site's widget. It widens that page's policy alone.</summary>
public sealed record OutsideWidget(string Origins);
