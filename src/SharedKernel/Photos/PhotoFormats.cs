using ImageMagick;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Knows the accepted formats by their first bytes, so that ImageMagick never has to guess.</summary>
internal static class PhotoFormats
{
    /// <summary>This much of a file's start is enough to tell its format.</summary>
    public const int BytesNeeded = 128;

    // WebP, AVIF and HEIC are containers, whose headers are made of fields of four bytes.
    private const int FieldLength = 4;
    private const int SecondField = FieldLength;
    private const int ThirdField = 2 * FieldLength;
    private const int ShortestHeader = 4 * FieldLength;

    /// <summary>Gives null for a file in any other format.</summary>
    public static MagickFormat? Of(ReadOnlySpan<byte> start)
    {
        if (start is [0xFF, 0xD8, 0xFF, ..])
            return MagickFormat.Jpeg;
        if (start is [0x89, (byte)'P', (byte)'N', (byte)'G', ..])
            return MagickFormat.Png;

        if (start.Length < ShortestHeader)
            return null;
        if (start.StartsWith("RIFF"u8) && start[ThirdField..].StartsWith("WEBP"u8))
            return MagickFormat.WebP;
        if (start[SecondField..].StartsWith("ftyp"u8))
            return OfBrands(BrandsIn(start));

        return null;
    }

    // The header has its own length, the word "ftyp", and then at least one brand, which names a format.
    private static ReadOnlySpan<byte> BrandsIn(ReadOnlySpan<byte> start)
    {
        // The header is short, so the last byte of its length is all of it.
        var headerLength = start[FieldLength - 1];
        var end = Math.Clamp(headerLength, ThirdField + FieldLength, start.Length);
        return start[ThirdField..end];
    }

    private static MagickFormat? OfBrands(ReadOnlySpan<byte> brands)
    {
        if (Names(brands, "avif"u8))
            return MagickFormat.Avif;
        if (Names(brands, "heic"u8) || Names(brands, "heix"u8) || Names(brands, "mif1"u8))
            return MagickFormat.Heic;

        return null;
    }

    private static bool Names(ReadOnlySpan<byte> brands, ReadOnlySpan<byte> brand) => brands.IndexOf(brand) >= 0;
}
