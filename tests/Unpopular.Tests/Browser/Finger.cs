using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>Holds and drags on a touch screen, where Playwright itself can only tap.</summary>
internal sealed class Finger(ICDPSession browser)
{
    public static async Task<Finger> OnAsync(IPage page) => new(await page.Context.NewCDPSessionAsync(page));

    public Task PressAsync(float x, float y) => SendAsync("touchStart", [new { x, y }]);

    public Task MoveAsync(float x, float y) => SendAsync("touchMove", [new { x, y }]);

    public Task LiftAsync() => SendAsync("touchEnd", []);

    private async Task SendAsync(string type, object[] points) =>
        await browser.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
}
