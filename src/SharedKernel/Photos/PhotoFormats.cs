using ImageMagick;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Knows the accepted formats by their first bytes, so that ImageMagick never has to guess.</summary>
internal static class PhotoFormats
{
    public static MagickFormat? Of(ReadOnlySpan<byte> start)
    {
        if (start is [0xFF, 0xD8, 0xFF, ..])
            return MagickFormat.Jpeg;
        if (start is [0x89, (byte)'P', (byte)'N', (byte)'G', ..])
            return MagickFormat.Png;
        if (start.Length < 16)
            return null;
        if (start.StartsWith("RIFF"u8) && start[8..].StartsWith("WEBP"u8))
            return MagickFormat.WebP;
        if (!start[4..].StartsWith("ftyp"u8))
            return null;

        var brands = start[8..Math.Clamp(start[3], 12, start.Length)];
        return brands.IndexOf("avif"u8) >= 0 ? MagickFormat.Avif
            : brands.IndexOf("heic"u8) >= 0 || brands.IndexOf("heix"u8) >= 0 || brands.IndexOf("mif1"u8) >= 0
                ? MagickFormat.Heic
            : null;
    }
}
