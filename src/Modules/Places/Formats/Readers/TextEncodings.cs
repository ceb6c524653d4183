using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Tells a file's encoding from its bytes, and refuses to guess at broken characters.</summary>
internal static partial class TextEncodings
{
    private const int StartBytes = 4096;

    // No text holds this character, so it can stand for bytes that are not UTF-8.
    private const char BrokenMark = '\uFFFE';

    // Read as UTF-8, text in a code page is nearly all broken, and only chance makes a valid letter. A file with fewer
    // broken sequences than this for each valid letter is damaged UTF-8.
    private const int LeastBrokenPerLetter = 20;

    // In UTF-16 this is the high byte of every Latin letter, and of every Cyrillic one.
    private const byte LatinBlock = 0x00;
    private const byte CyrillicBlock = 0x04;

    private static readonly Encoding MarkingUtf8 = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ExceptionFallback,
        new DecoderReplacementFallback($"{BrokenMark}")
    );

    /// <param name="open">Gives the bytes from their start, each time.</param>
    /// <exception cref="InvalidDataException">The file is in no encoding that we can be sure of.</exception>
    public static Encoding Detect(Func<Stream> open)
    {
        var start = ReadStart(open);
        if (WideUnicodeOf(start) is { } unicode)
            return unicode;

        var asUtf8 = TryAsUtf8(open);
        if (asUtf8.Broken == 0)
            return Encoding.UTF8;

        var mayBeCodePage = asUtf8.Broken >= asUtf8.Letters * LeastBrokenPerLetter;
        if (!mayBeCodePage)
            throw NotText(asUtf8.FirstBrokenLine);

        if (DeclaredIn(start) is { } declared)
            return declared;
        if (Windows1251.Fits(open))
            return Windows1251.Encoding;

        throw NotText(asUtf8.FirstBrokenLine);
    }

    private static byte[] ReadStart(Func<Stream> open)
    {
        using var file = open();
        var start = new byte[StartBytes];
        var length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start[..length];
    }

    // UTF-32 and UTF-16 are known by their byte order marks. UTF-16 also comes without one.
    private static Encoding? WideUnicodeOf(byte[] start)
    {
        if (start.AsSpan().StartsWith(Encoding.UTF32.Preamble))
            return Encoding.UTF32;
        if (start.AsSpan().StartsWith(Encoding.Unicode.Preamble) || IsUtf16(start, highByte: 1))
            return Encoding.Unicode;
        if (start.AsSpan().StartsWith(Encoding.BigEndianUnicode.Preamble) || IsUtf16(start, highByte: 0))
            return Encoding.BigEndianUnicode;

        return null;
    }

    /// <param name="highByte">Says which byte of each pair is the high one: 0 or 1.</param>
    private static bool IsUtf16(byte[] start, int highByte)
    {
        const int ShortestText = 4;
        if (start.Length < ShortestText)
            return false;

        var highBytes = start.Where((_, index) => index % 2 == highByte);
        var familiarCharacters = highBytes.Count(block => block is LatinBlock or CyrillicBlock);

        // A character takes two bytes, so this asks that over two thirds of them be Latin or Cyrillic.
        return familiarCharacters * 3 > start.Length;
    }

    private static Utf8Trial TryAsUtf8(Func<Stream> open)
    {
        using var reader = new StreamReader(open(), MarkingUtf8, detectEncodingFromByteOrderMarks: false);
        var letters = 0L;
        var broken = 0L;
        var line = 1;
        int? firstBrokenLine = null;
        for (var next = reader.Read(); next >= 0; next = reader.Read())
        {
            if (next == '\n')
            {
                line++;
            }
            else if (next == BrokenMark)
            {
                broken++;
                firstBrokenLine ??= line;
            }
            else if (!char.IsAscii((char)next))
            {
                letters++;
            }
        }

        return new Utf8Trial(letters, broken, firstBrokenLine);
    }

    private static Encoding? DeclaredIn(byte[] start)
    {
        // A declaration is in ASCII, and Latin-1 reads it whatever bytes stand around it.
        var text = Encoding.Latin1.GetString(start);
        var name = Declaration().Match(text).Groups["name"].Value;

        // PostgreSQL writes WIN1251 for windows-1251.
        var standardName = name.Replace("WIN1", "windows-1", StringComparison.Ordinal);
        if (CodePagesEncodingProvider.Instance.GetEncoding(standardName) is { } codePage)
            return codePage;

        // This one is built into the framework, and so is missing from the provider.
        return name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1 : null;
    }

    private static InvalidDataException NotText(int? line) =>
        new(
            T(
                $"Ред {line} не е текст в UTF-8 или Windows-1251, или файлът е прекъснат насред буква. "
                    + "Запишете го целия като UTF-8.",
                $"Line {line} is not text in UTF-8 or Windows-1251, or the file is truncated in the middle of a "
                    + "letter. Save all of it as UTF-8."
            )
        );

    // An XML file and a database dump may each name their encoding.
    [GeneratedRegex("""^<\?xml[^>]*encoding=["'](?<name>[\w-]+)|SET client_encoding = '(?<name>\w+)'""")]
    private static partial Regex Declaration();

    /// <param name="Letters">This counts the valid characters beyond ASCII.</param>
    /// <param name="Broken">This counts the byte sequences that are not UTF-8.</param>
    private sealed record Utf8Trial(long Letters, long Broken, int? FirstBrokenLine);
}
