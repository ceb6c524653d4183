using Microsoft.AspNetCore.Http.HttpResults;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>Lets a phone install the site as an app.</summary>
internal static class AppManifest
{
    private const string PaperColour = "#f7f1e5";

    private static readonly int[] IconSizes = [192, 512];

    public static void MapAppManifest(this IEndpointRouteBuilder routes) =>
        routes.MapRead("/manifest.webmanifest", Serve);

    private static JsonHttpResult<Dictionary<string, object>> Serve()
    {
        var offline = new Shortcut(Name: T("Без обхват", "Offline"), Url: "/offline");
        var manifest = new Dictionary<string, object>
        {
            ["id"] = "/",
            ["name"] = SiteName,
            ["lang"] = CurrentLanguage,
            ["start_url"] = "/",
            ["display"] = "standalone",
            ["background_color"] = PaperColour,
            ["theme_color"] = PaperColour,
            ["icons"] = IconSizes.Select(IconOf),
            ["shortcuts"] = new[] { offline },
        };
        return TypedResults.Json(manifest, contentType: "application/manifest+json");
    }

    private static Icon IconOf(int size) =>
        new(Src: $"/icon-{size}.png", Sizes: $"{size}x{size}", Type: "image/png", Purpose: "any maskable");

    private sealed record Icon(string Src, string Sizes, string Type, string Purpose);

    private sealed record Shortcut(string Name, string Url);
}
