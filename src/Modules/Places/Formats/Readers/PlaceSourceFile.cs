using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Tells a file's format from its content, and reads it any number of times. Every fault of the file as a whole is an <see cref="InvalidDataException"/>.</summary>
internal sealed partial class PlaceSourceFile(Func<Action<string>, IEnumerable<RawPlace>> read, TextFile? dump = null)
{
    public bool IsDump => dump is not null;

    public TextFile Dump => dump ?? throw new InvalidOperationException("It is no dump.");

    /// <param name="mostUnpacked">In bytes, for an archive.</param>
    public static PlaceSourceFile Open(Stream file, long mostUnpacked = long.MaxValue)
    {
        var start = new byte[8];
        file.Position = 0;
        var problem = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [(byte)'P', (byte)'G', (byte)'D', (byte)'M', (byte)'P', ..] => T(
                "Архивът е в двоичния формат на pg_dump. Превърнете го в текст с pg_restore --file.",
                "The dump is in pg_dump's custom format. Turn it into plain text with pg_restore --file."
            ),
            [0x1F, 0x8B, ..] => T(
                "Файлът е компресиран. Разархивирайте го първо.",
                "The file is compressed. Unpack it first."
            ),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => T(
                "Таблицата е в стария формат xls или има парола. Запишете я като xlsx.",
                "The workbook is in the old xls format, or has a password. Save it as xlsx."
            ),
            [0xFF, 0xD8, ..] or [0x89, (byte)'P', ..] or [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => Unknown,
            _ => null,
        };
        if (problem is not null)
            throw new InvalidDataException(problem);
        if (start is [(byte)'P', (byte)'K', 3, 4, ..])
            return OpenArchive(file, mostUnpacked);

        var text = new TextFile(() => new Borrowed(file));
        return text.Start(1 << 16).TrimStart() switch
        {
            "" => throw new InvalidDataException(T("Файлът е празен.", "The file is empty.")),
            ['<', ..] => new(warn => XmlPlaces.Read(text, warn)),
            ['{' or '[' or '\u001e', ..] or ['/', '/' or '*', ..] => new(_ => GeoJsonPlaces.Read(text)),
            var beginning when DumpLine().IsMatch(beginning) => new(_ => [], text),
            _ => new(warn => TablePlaces.Read([Sheets.OfText(text)], warn)),
        };
    }

    public static string Unknown =>
        T(
            "Форматът е непознат. Четем GeoJSON, GPX, KML, KMZ, CSV, TSV, xlsx и запазените места от Google Takeout.",
            "The format is unknown. We read GeoJSON, GPX, KML, KMZ, CSV, TSV, xlsx and Google Takeout's saved places."
        );

    public IEnumerable<RawPlace> Read(Action<string> warn) => read(warn);

    private static PlaceSourceFile OpenArchive(Stream file, long mostUnpacked)
    {
        ZipArchive archive;
        try
        {
            archive = new(new Borrowed(file));
            _ = archive.Entries;
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException(
                $"{T("Архивът е прекъснат или повреден.", "The archive is truncated or damaged.")} {e.Message}",
                e
            );
        }

        // The framework gives no more of an entry than it declares.
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > mostUnpacked)
            throw new InvalidDataException(
                T(
                    $"Разархивиран, файлът е над {mostUnpacked >> 20} MB.",
                    $"Unpacked, the file is larger than {mostUnpacked >> 20} MB."
                )
            );
        if (archive.Entries.Any(entry => entry.FullName == "xl/workbook.xml"))
            return new(warn => TablePlaces.Read(Sheets.OfWorkbook(new Borrowed(file)), warn));
        return archive.Entries.Any(XmlPlaces.IsKml)
            ? new(warn => XmlPlaces.Read(archive, warn))
            : throw new InvalidDataException(
                T(
                    "Архивът не е нито KMZ, нито xlsx. Разархивирайте го и изберете файла с местата.",
                    "The archive is neither KMZ nor xlsx. Unpack it, and pick the file with the places."
                )
            );
    }

    [GeneratedRegex(
        @"^(-- PostgreSQL database dump|COPY \S+ \(.*FROM stdin|INSERT INTO |SET client_encoding)",
        RegexOptions.Multiline
    )]
    private static partial Regex DumpLine();

    /// <summary>The file from its start, for a reader that would close it.</summary>
    private sealed class Borrowed(Stream file) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => file.Length;

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            file.Position = Position;
            var length = file.Read(buffer, offset, count);
            Position += length;
            return length;
        }

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset
                + origin switch
                {
                    SeekOrigin.Begin => 0,
                    SeekOrigin.Current => Position,
                    _ => Length,
                }
                is >= 0
                    and var at
                ? at
                : throw new IOException("Before the start.");

        public override void Flush() { }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
