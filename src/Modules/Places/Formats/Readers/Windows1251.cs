using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>
/// The code page in which Bulgarian Windows saves text. Any bytes are valid in it, so a file is judged by whether it
/// then reads like Bulgarian.
/// </summary>
internal static partial class Windows1251
{
    public static readonly Encoding Encoding = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    private const int BlockLength = 64 * 1024;
    private const int EnoughEvidence = 1_000;
    private const int WordsToOutweighAnOddity = 3;

    private const string CyrillicWord = "(?<word>[А-Я]?[а-я]{2,}|[А-Я]{2,})(?![А-яA-Za-z])";

    // Western accents read as Cyrillic letters inside Latin words.
    private const string MixedScripts = "[A-Za-z][А-я]";

    // Other Cyrillic code pages read as capitals inside words, and as Serbian letters and signs.
    private const string InnerCapital = "[а-я][А-Я]";
    private const string ForeignSign = "[ЂЃѓ‚†‡‰Љ‹ЊЌЋЏђљ›њќћџЎўЈ¤Ґ¦Є¬ЇІіґµ¶єјЅѕї]";

    public static bool Fits(Func<Stream> open)
    {
        using var reader = new StreamReader(open(), Encoding, detectEncodingFromByteOrderMarks: false);
        var block = new char[BlockLength];
        var words = 0;
        var oddities = 0;
        while (words + oddities < EnoughEvidence)
        {
            var length = reader.ReadBlock(block);
            if (length == 0)
                break;

            var found = WordOrOddity().Matches(new string(block, 0, length));
            var foundWords = found.Count(match => match.Groups["word"].Success);
            words += foundWords;
            oddities += found.Count - foundWords;
        }

        return words > oddities * WordsToOutweighAnOddity;
    }

    [GeneratedRegex($"{CyrillicWord}|{MixedScripts}|{InnerCapital}|{ForeignSign}")]
    private static partial Regex WordOrOddity();
}
