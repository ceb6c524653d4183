using Microsoft.AspNetCore.Components;

namespace Unpopular.Places.Shared;

internal static class AssetPaths
{
    /// <summary>Gives an asset's fingerprinted path, for where Razor does not resolve <c>~/</c> by itself.</summary>
    public static string Asset(this HttpContext context, string path)
    {
        var assets = context.GetEndpoint()?.Metadata.GetMetadata<ResourceAssetCollection>();
        return "/" + (assets?[path] ?? path);
    }
}
