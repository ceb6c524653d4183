using ImageMagick;
using ImageMagick.Configuration;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Confines ImageMagick to the accepted formats and to bounded resources.</summary>
internal static class MagickConfinement
{
    private const int LongestSide = 65_000;

    private const string Policy = """
        <policymap>
          <policy domain="delegate" rights="none" pattern="*"/>
          <policy domain="filter" rights="none" pattern="*"/>
          <policy domain="path" rights="none" pattern="@*"/>
          <policy domain="coder" rights="none" pattern="*"/>
          <policy domain="coder" rights="read|write" pattern="{JPEG,PNG,WEBP,AVIF,HEIC}"/>
        </policymap>
        """;

    // It is lazy so that the native library loads with the first photo, and not at every start.
    private static readonly Lazy<bool> Applied = new(Apply);

    public static void Ensure() => _ = Applied.Value;

    private static bool Apply()
    {
        var configuration = ConfigurationFiles.Default;
        configuration.Policy.Data = Policy;

        // ImageMagick reads its configuration from a temporary folder, and does not need it afterwards.
        var configurationFolder = MagickNET.Initialize(configuration);
        Directory.Delete(configurationFolder, recursive: true);

        ResourceLimits.Thread = 1;
        ResourceLimits.Width = LongestSide;
        ResourceLimits.Height = LongestSide;

        // What does not fit in memory goes through a temporary file.
        ResourceLimits.Memory = 256UL * ByteSize.Megabyte;
        ResourceLimits.Disk = 2_048UL * ByteSize.Megabyte;
        return true;
    }
}
