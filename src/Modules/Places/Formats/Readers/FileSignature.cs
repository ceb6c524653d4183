namespace Unpopular.Places.Formats;

/// <summary>The first bytes of a file, by which binary formats are told apart.</summary>
internal sealed class FileSignature(byte[] start)
{
    private const int Length = 8;

    public static string UnknownFormat =>
        T(
            "Форматът е непознат. Четем GeoJSON, GPX, KML, KMZ, CSV, TSV, xlsx и запазените места от Google Takeout.",
            "The format is unknown. We read GeoJSON, GPX, KML, KMZ, CSV, TSV, xlsx and Google Takeout's saved places."
        );

    public bool IsZip => Is([(byte)'P', (byte)'K', 3, 4]);

    private bool IsBinaryDump => Is("PGDMP"u8);

    private bool IsGzip => Is([0x1F, 0x8B]);

    private bool IsOldOfficeFile => Is([0xD0, 0xCF, 0x11, 0xE0]);

    private bool IsJpeg => Is([0xFF, 0xD8]);

    private bool IsPng => Is([0x89, (byte)'P']);

    private bool IsPdf => Is("%PDF"u8);

    public static FileSignature Of(Stream file)
    {
        var start = new byte[Length];
        file.Position = 0;
        var length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return new FileSignature(start[..length]);
    }

    /// <summary>Says what to do about a format that we know and do not read, and gives null for any other.</summary>
    public string? Problem()
    {
        if (IsBinaryDump)
        {
            return T(
                "Архивът е в двоичния формат на pg_dump. Превърнете го в текст с pg_restore --file.",
                "The dump is in pg_dump's custom format. Turn it into plain text with pg_restore --file."
            );
        }

        if (IsGzip)
            return T("Файлът е компресиран. Разархивирайте го първо.", "The file is compressed. Unpack it first.");

        if (IsOldOfficeFile)
        {
            return T(
                "Таблицата е в стария формат xls или има парола. Запишете я като xlsx.",
                "The workbook is in the old xls format, or has a password. Save it as xlsx."
            );
        }

        return IsJpeg || IsPng || IsPdf ? UnknownFormat : null;
    }

    private bool Is(ReadOnlySpan<byte> signature) => start.AsSpan().StartsWith(signature);
}
