using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>Lets a phone install the site as an app.</summary>
internal static class AppManifest
{
    private static readonly int[] IconSizes = [192, 512];

    public static void MapAppManifest(this IEndpointRouteBuilder routes) =>
        routes.MapRead("/manifest.webmanifest", () => TypedResults.Json(
                new Dictionary<string, object>
                {
                    ["id"] = "/",
                    ["name"] = SiteName,
                    ["lang"] = CurrentLanguage,
                    ["start_url"] = "/",
                    ["display"] = "standalone",
                    ["background_color"] = "#f7f1e5",
                    ["theme_color"] = "#f7f1e5",
                    ["icons"] = IconSizes.Select(size => new
                    {
                        Src = $"/icon-{size}.png",
                        Sizes = $"{size}x{size}",
                        Type = "image/png",
                        Purpose = "any maskable",
                    }),
                    ["shortcuts"] = new[] { new { Name = T("Без обхват", "Offline"), Url = "/offline" } },
                },
                contentType: "application/manifest+json"
            ));
}
