using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>Finds the parts of a page as a person does, by their role and their words.</summary>
internal static class Finding
{
    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Link(this IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Field(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    /// <summary>The title of a part that folds open.</summary>
    public static ILocator Summary(this IPage page, string text) => page.Locator("summary", new() { HasText = text });

    public static ILocator Map(this IPage page) => page.GetByRole(AriaRole.Application);

    public static ILocator Alert(this IPage page) => page.GetByRole(AriaRole.Alert);

    /// <summary>The message at the top of the page that follows a form.</summary>
    public static ILocator Banner(this IPage page) => page.Locator(".banner");
}
