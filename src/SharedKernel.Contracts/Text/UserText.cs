using System.Globalization;
using System.Text;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Text;

/// <summary>The rules that hold for anything a person types.</summary>
public static class UserText
{
    // One visible character may be many code units (a family emoji has 11), but not an endless pile of accents.
    private const int MostCodeUnitsPerCharacter = 16;

    /// <summary>Trimmed, with one kind of line break.</summary>
    public static string Tidy(string? text) =>
        (text ?? "").Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Trim();

    /// <summary>By default joins letters with their accents, which keyboards do differently. Unlike the framework, it bears broken Unicode.</summary>
    public static string Normalize(string text, NormalizationForm form = NormalizationForm.FormC) =>
        (
            text.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF')
                ? string.Concat(text.EnumerateRunes().Where(rune => rune.Value != 0xFFFE))
                : text
        ).Normalize(form);

    /// <summary>Counts characters as a person does.</summary>
    public static int Length(string text) => new StringInfo(text).LengthInTextElements;

    public static FieldError? CheckLine(string field, string text, int least, int most) =>
        Check(field, text, least, most, allowedControls: "");

    public static FieldError? CheckParagraphs(string field, string text, int least, int most) =>
        Check(field, text, least, most, allowedControls: "\n\t");

    /// <summary>Cuts at a word, and never through a character.</summary>
    public static string Shorten(string text, int most)
    {
        var end = 0;
        for (var count = 0; count < most && end < text.Length; count++)
            end += StringInfo.GetNextTextElementLength(text, end);
        if (end == text.Length)
            return text;

        var space = text.LastIndexOf(' ', end);
        return text[..(space > end / 2 ? space : end)].TrimEnd(' ', ',', ';', ':', '.', '–', '-') + "…";
    }

    private static FieldError? Check(string field, string text, int least, int most, string allowedControls)
    {
        if (FirstForbidden(text, allowedControls) is { } forbidden)
        {
            return new(
                field,
                T(
                    $"Съдържа непозволен служебен знак (U+{(int)forbidden:X4}).",
                    $"Holds a control character (U+{(int)forbidden:X4}), which is not allowed."
                )
            );
        }

        return CheckLength(field, text, least, most);
    }

    /// <summary>Alone, only for text that is never stored or shown, such as a password.</summary>
    public static FieldError? CheckLength(string field, string text, int least, int most)
    {
        var length = text.Length > most * MostCodeUnitsPerCharacter ? text.Length : Length(text);
        if (length == 0 && least > 0)
            return new(field, T("Не може да е празно.", "Must not be empty."));
        if (length < least)
            return new(field, T($"Трябват поне {least} знака.", $"Needs at least {least} characters."));
        if (length > most)
        {
            return new(
                field,
                T(
                    $"Позволени са до {Number(most)} знака, а тук са {Number(length)}.",
                    $"At most {Number(most)} characters are allowed, and this has {Number(length)}."
                )
            );
        }

        return null;
    }

    // PostgreSQL, JSON and XML each refuse some of these, so none gets past the door.
    private static char? FirstForbidden(string text, string allowedControls)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsSurrogatePair(text, i))
                i++;
            else if (char.IsSurrogate(c) || c >= '\uFFFE' || (char.IsControl(c) && !allowedControls.Contains(c)))
                return c;
        }

        return null;
    }
}
