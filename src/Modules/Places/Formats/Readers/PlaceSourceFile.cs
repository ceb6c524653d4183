using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>
/// Tells a file's format from its content, and reads it any number of times. Every fault of the file as a whole is an
/// <see cref="InvalidDataException"/>.
/// </summary>
/// <param name="read">Reads the places from the file's start, and tells its argument of any warning.</param>
/// <param name="dump">It is set only when the file is a database dump.</param>
internal sealed partial class PlaceSourceFile(Func<Action<string>, IEnumerable<RawPlace>> read, TextFile? dump = null)
{
    private const int Megabyte = 1024 * 1024;

    /// <summary>A database dump gives no places to <see cref="Read"/>. <see cref="PgDump"/> reads its tables.</summary>
    public bool IsDump => dump is not null;

    public TextFile Dump => dump ?? throw new InvalidOperationException("It is no dump.");

    /// <param name="mostUnpacked">An archive that unpacks to more bytes than this is refused.</param>
    public static PlaceSourceFile Open(Stream file, long mostUnpacked = long.MaxValue)
    {
        var signature = FileSignature.Of(file);
        if (signature.Problem() is { } problem)
            throw new InvalidDataException(problem);

        return signature.IsZip ? OpenArchive(file, mostUnpacked) : OpenText(file);
    }

    /// <param name="warn">Hears of what the file holds and the reader leaves out.</param>
    public IEnumerable<RawPlace> Read(Action<string> warn) => read(warn);

    private static PlaceSourceFile OpenText(Stream file)
    {
        var text = new TextFile(() => new BorrowedStream(file));
        var start = text.ReadStart().TrimStart();
        if (start.Length == 0)
            throw new InvalidDataException(T("Файлът е празен.", "The file is empty."));

        if (start.StartsWith('<'))
            return new PlaceSourceFile(warn => XmlPlaces.Read(PlaceElements.In(text), warn));
        if (IsJson(start))
            return new PlaceSourceFile(_ => GeoJsonPlaces.Read(text));
        if (DumpLine().IsMatch(start))
            return new PlaceSourceFile(_ => [], dump: text);

        return new PlaceSourceFile(warn => TablePlaces.Read([Sheets.OfText(text)], warn));
    }

    private static bool IsJson(string start)
    {
        var isComment =
            start.StartsWith("//", StringComparison.Ordinal) || start.StartsWith("/*", StringComparison.Ordinal);
        return isComment || start[0] is '{' or '[' or GeoJson.RecordSeparator;
    }

    private static PlaceSourceFile OpenArchive(Stream file, long mostUnpacked)
    {
        var archive = ReadArchive(file);
        if (UnpackedBytes(archive) > mostUnpacked)
            throw TooLargeUnpacked(mostUnpacked / Megabyte);

        var isWorkbook = archive.Entries.Any(entry => entry.FullName == "xl/workbook.xml");
        if (isWorkbook)
            return new PlaceSourceFile(warn => TablePlaces.Read(Sheets.OfWorkbook(new BorrowedStream(file)), warn));
        if (archive.Entries.Any(KmzArchive.IsKml))
            return new PlaceSourceFile(warn => XmlPlaces.Read(KmzArchive.ElementsIn(archive), warn));

        throw new InvalidDataException(
            T(
                "Архивът не е нито KMZ, нито xlsx. Разархивирайте го и изберете файла с местата.",
                "The archive is neither KMZ nor xlsx. Unpack it, and pick the file with the places."
            )
        );
    }

    private static ZipArchive ReadArchive(Stream file)
    {
        try
        {
            var archive = new ZipArchive(new BorrowedStream(file));

            // The list of entries is read on first use, and damage to it should show here.
            _ = archive.Entries;
            return archive;
        }
        catch (InvalidDataException error)
        {
            var problem = T("Архивът е прекъснат или повреден.", "The archive is truncated or damaged.");
            throw new InvalidDataException($"{problem} {error.Message}", error);
        }
    }

    // The declared sizes can be trusted, since the framework gives no more of an entry than it declares. They are
    // added as unsigned doubles, so that a forged size can neither be negative nor overflow the sum.
    private static double UnpackedBytes(ZipArchive archive) =>
        archive.Entries.Sum(entry => (double)(ulong)entry.Length);

    private static InvalidDataException TooLargeUnpacked(long mostMegabytes) =>
        new(
            T(
                $"Разархивиран, файлът е над {mostMegabytes} MB.",
                $"Unpacked, the file is larger than {mostMegabytes} MB."
            )
        );

    [GeneratedRegex(
        @"^(-- PostgreSQL database dump|COPY \S+ \(.*FROM stdin|INSERT INTO |SET client_encoding)",
        RegexOptions.Multiline
    )]
    private static partial Regex DumpLine();
}
