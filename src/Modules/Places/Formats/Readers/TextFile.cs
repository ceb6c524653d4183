using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Reads a file in whatever encoding it was saved, and refuses to guess at broken characters.</summary>
/// <param name="open">Gives the bytes from their start, each time.</param>
internal sealed partial class TextFile(Func<Stream> open)
{
    private const int LongestLine = 4_000_000;

    private Encoding Encoding => field ??= Detect();

    public string Start(int length)
    {
        using var reader = Open();
        var start = new char[length];
        return new(start, 0, reader.ReadBlock(start));
    }

    public StreamReader Open() => new(open(), Encoding);

    public Stream OpenAsUtf8() =>
        Encoding is UTF8Encoding ? open() : Encoding.CreateTranscodingStream(open(), Encoding, Encoding.UTF8);

    // StreamReader.ReadLine would take a file without line breaks into memory whole.
    public IEnumerable<string> Lines()
    {
        using var reader = Open();
        var line = new StringBuilder();
        for (var next = reader.Read(); next >= 0; next = reader.Read())
        {
            if (next == '\r' && reader.Peek() == '\n')
                continue;
            if (next is '\n' or '\r')
            {
                yield return line.ToString();
                line.Clear();
            }
            else if (line.Append((char)next).Length > LongestLine)
            {
                throw new InvalidDataException(
                    T("Файлът има прекалено дълъг ред.", "The file has a line that is too long.")
                );
            }
        }

        if (line.Length > 0)
            yield return line.ToString();
    }

    private static Encoding? Named(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name.Replace("WIN1", "windows-1", StringComparison.Ordinal))
        ?? (name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1 : null);

    [GeneratedRegex("""^<\?xml[^>]*encoding=["'](?<name>[\w-]+)|SET client_encoding = '(?<name>\w+)'""")]
    private static partial Regex Declaration();

    // Western accents read as Cyrillic letters inside Latin words, and other Cyrillic code pages as Serbian letters and signs.
    [GeneratedRegex(
        "(?<word>[А-Я]?[а-я]{2,}|[А-Я]{2,})(?![А-яA-Za-z])|[A-Za-z][А-я]|[а-я][А-Я]|[ЂЃѓ‚†‡‰Љ‹ЊЌЋЏђљ›њќћџЎўЈ¤Ґ¦Є¬ЇІіґµ¶єјЅѕї]"
    )]
    private static partial Regex WordOrOddity();

    private Encoding Detect()
    {
        var start = new byte[4096];
        using (var file = open())
            start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        bool IsUtf16(int high) =>
            start.Length >= 4
            && start.Where((value, index) => index % 2 == high && value is 0 or 4).Count() * 3 > start.Length;

        var unicode =
            start is [0xFF, 0xFE, 0, 0, ..] ? Encoding.UTF32
            : start is [0xFF, 0xFE, ..] || IsUtf16(high: 1) ? Encoding.Unicode
            : start is [0xFE, 0xFF, ..] || IsUtf16(high: 0) ? Encoding.BigEndianUnicode
            : Encoding.UTF8;
        if (unicode is not UTF8Encoding)
            return unicode;

        var (letters, broken, line, firstBrokenLine) = (0L, 0L, 1, 0);
        using (
            var reader = new StreamReader(
                open(),
                Encoding.GetEncoding(
                    "utf-8",
                    EncoderFallback.ExceptionFallback,
                    new DecoderReplacementFallback("\uFFFE")
                ),
                detectEncodingFromByteOrderMarks: false
            )
        )
        {
            for (var next = reader.Read(); next >= 0; next = reader.Read())
            {
                if (next == '\n')
                    line++;
                else if (next == 0xFFFE && broken++ == 0)
                    firstBrokenLine = line;
                else if (next is > 127 and not 0xFFFE)
                    letters++;
            }
        }

        // Text in a code page is hardly ever valid UTF-8 by chance.
        return broken == 0 ? Encoding.UTF8
            : letters * 20 <= broken
            && (Named(Declaration().Match(Encoding.Latin1.GetString(start)).Groups["name"].Value) ?? IfWindows1251())
                is { } codePage
                ? codePage
            : throw new InvalidDataException(
                T(
                    $"Ред {firstBrokenLine} не е текст в UTF-8 или Windows-1251, или файлът е прекъснат насред буква. Запишете го целия като UTF-8.",
                    $"Line {firstBrokenLine} is not text in UTF-8 or Windows-1251, or the file is truncated in the middle of a letter. Save all of it as UTF-8."
                )
            );
    }

    private Encoding? IfWindows1251()
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        using var reader = new StreamReader(open(), encoding, detectEncodingFromByteOrderMarks: false);
        var (block, words, oddities) = (new char[1 << 16], 0, 0);
        for (int length; words + oddities < 1_000 && (length = reader.ReadBlock(block)) > 0; )
        {
            var found = WordOrOddity().Matches(new(block, 0, length)).ToLookup(match => match.Groups["word"].Success);
            (words, oddities) = (words + found[true].Count(), oddities + found[false].Count());
        }

        return words > oddities * 3 ? encoding : null;
    }
}
