using Microsoft.AspNetCore.Components;

namespace Unpopular.SharedKernel.Pages;

public static class AssetPaths
{
    /// <summary>The fingerprinted path of an asset, for where Razor does not resolve <c>~/</c> by itself.</summary>
    public static string Asset(this HttpContext context, string path) =>
        "/" + (context.GetEndpoint()?.Metadata.GetMetadata<ResourceAssetCollection>()?[path] ?? path);
}
