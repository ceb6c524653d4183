using Microsoft.AspNetCore.Components;

namespace Unpopular.Places.Shared;

internal static class AssetPaths
{
    /// <summary>The fingerprinted path of an asset, for where Razor does not resolve <c>~/</c> by itself.</summary>
    public static string Asset(this HttpContext context, string path) =>
        "/" + (context.GetEndpoint()?.Metadata.GetMetadata<ResourceAssetCollection>()?[path] ?? path);
}
