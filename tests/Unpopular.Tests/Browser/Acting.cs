using System.Drawing;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>Steps that take several words in Playwright.</summary>
internal static class Acting
{
    /// <summary>Asks until the page has loaded, since Playwright's own wait can miss a very quick load.</summary>
    public static Task ArriveAsync(this IPage page, Func<Uri, bool> isThere)
    {
        return TestRun.Eventually(HasArrivedAsync, "the page to load");

        async Task<bool> HasArrivedAsync()
        {
            if (!isThere(new Uri(page.Url)))
                return false;

            var state = await page.EvaluateAsync<string>("document.readyState");
            return state == "complete";
        }
    }

    public static Task RightClickAsync(this ILocator element) =>
        element.ClickAsync(new() { Button = MouseButton.Right });

    /// <summary>The point is measured from the element's top left corner.</summary>
    public static Task ClickAtAsync(this ILocator element, float x, float y)
    {
        var point = new Position { X = x, Y = y };
        return element.ClickAsync(new() { Position = point });
    }

    /// <summary>The point is measured from the element's top left corner.</summary>
    public static Task TapAtAsync(this ILocator element, float x, float y)
    {
        var point = new Position { X = x, Y = y };
        return element.TapAsync(new() { Position = point });
    }

    public static Task ChooseFilesAsync(this ILocator field, string name, string mediaType, params byte[][] contents)
    {
        var files = contents.Select(content => new FilePayload
        {
            Name = name,
            MimeType = mediaType,
            Buffer = content,
        });
        return field.SetInputFilesAsync(files);
    }

    /// <summary>Where the element lies on the screen.</summary>
    public static async Task<RectangleF> BoxAsync(this ILocator element)
    {
        var box = await element.BoundingBoxAsync();
        Assert.NotNull(box);
        return new RectangleF(box.X, box.Y, box.Width, box.Height);
    }

    public static async Task<PointF> CentreAsync(this ILocator element)
    {
        var box = await element.BoxAsync();
        return new PointF(box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }
}
