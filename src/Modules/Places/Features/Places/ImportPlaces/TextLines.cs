using System.Text;

namespace Unpopular.Places.Import;

/// <summary>Reads a file's lines in whatever encoding it was saved, and refuses to guess at broken characters.</summary>
internal static class TextLines
{
    private const int LongestLine = 4_000_000;

    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <param name="declaredEncoding">Finds the encoding that the file names in its first bytes, shown as Latin-1.</param>
    /// <exception cref="InvalidDataException">The bytes are not text in that encoding.</exception>
    public static IEnumerable<string> Read(Stream file, Func<string, Encoding?> declaredEncoding)
    {
        var start = new byte[4096];
        start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        file.Position = 0;

        var encoding = start switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => declaredEncoding(Encoding.Latin1.GetString(start)) ?? StrictUtf8,
        };
        using var reader = new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
        var line = new StringBuilder();
        while (ReadLine(reader, line)) yield return line.ToString();
    }

    // StreamReader.ReadLine would take a file without line breaks into memory whole.
    private static bool ReadLine(StreamReader reader, StringBuilder line)
    {
        line.Clear();
        try
        {
            for (var next = reader.Read(); next >= 0; next = reader.Read())
            {
                if (next == '\r' && reader.Peek() == '\n') continue;
                if (next is '\n' or '\r') return true;
                if (line.Append((char)next).Length > LongestLine)
                    throw new InvalidDataException(T("Файлът има прекалено дълъг ред.", "The file has a line that is too long."));
            }
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException(T(
                "Файлът не е текст в UTF-8, или е прекъснат насред буква. Запишете го целия като UTF-8.",
                "The file is not UTF-8 text, or is truncated in the middle of a letter. Save all of it as UTF-8."));
        }

        return line.Length > 0;
    }
}
