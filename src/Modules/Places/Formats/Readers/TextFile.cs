using System.Text;

namespace Unpopular.Places.Formats;

/// <summary>Reads a file as text, in whatever encoding it was saved.</summary>
/// <param name="open">Gives the bytes from their start, each time.</param>
internal sealed class TextFile(Func<Stream> open)
{
    private const int StartLength = 64 * 1024;
    private const int LongestLine = 4_000_000;

    private Encoding Encoding => field ??= TextEncodings.Detect(open);

    public StreamReader Open() => new(open(), Encoding);

    public Stream OpenAsUtf8() =>
        Encoding is UTF8Encoding ? open() : Encoding.CreateTranscodingStream(open(), Encoding, Encoding.UTF8);

    /// <summary>Gives enough of the text's beginning to tell its format by.</summary>
    public string ReadStart()
    {
        using var reader = Open();
        var start = new char[StartLength];
        var length = reader.ReadBlock(start);
        return new string(start, 0, length);
    }

    /// <summary>Reads by hand, because ReadLine would take a file without line breaks into memory whole.</summary>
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
                continue;
            }

            line.Append((char)next);
            if (line.Length > LongestLine)
                throw LineTooLong();
        }

        if (line.Length > 0)
            yield return line.ToString();
    }

    private static InvalidDataException LineTooLong() =>
        new(T("Файлът има прекалено дълъг ред.", "The file has a line that is too long."));
}
