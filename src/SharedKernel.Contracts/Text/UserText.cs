using System.Globalization;
using System.Text;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Text;

/// <summary>The rules that hold for anything a person types.</summary>
public static class UserText
{
    // One visible character may be many code units (a family emoji has 11), but not an endless pile of accents.
    private const int MostCodeUnitsPerCharacter = 16;

    private const char FirstSurrogate = '\uD800';
    private const char NonCharacter = '\uFFFE';

    /// <summary>Trims a text, and gives it one kind of line break.</summary>
    public static string Tidy(string? text)
    {
        if (text is null)
            return "";

        return text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Trim();
    }

    /// <summary>
    /// By default joins letters with their accents, which keyboards do differently. Unlike the framework's method, it
    /// does not throw on broken Unicode.
    /// </summary>
    public static string Normalize(string text, NormalizationForm form = NormalizationForm.FormC)
    {
        var mayBeBroken = text.AsSpan().ContainsAnyInRange(FirstSurrogate, char.MaxValue);
        if (!mayBeBroken)
            return text.Normalize(form);

        // Reading it as runes replaces each half of a surrogate pair that stands alone.
        var mended = string.Concat(text.EnumerateRunes().Where(rune => rune.Value != NonCharacter));
        return mended.Normalize(form);
    }

    /// <summary>Counts characters as a person does.</summary>
    public static int Length(string text) => new StringInfo(text).LengthInTextElements;

    public static FieldError? CheckLine(string field, string text, int least, int most) =>
        CheckCharacters(field, text, allowedControls: "") ?? CheckLength(field, text, least, most);

    public static FieldError? CheckParagraphs(string field, string text, int least, int most) =>
        CheckCharacters(field, text, allowedControls: "\n\t") ?? CheckLength(field, text, least, most);

    /// <summary>This check is enough by itself only for text that is never stored or shown, like a password.</summary>
    public static FieldError? CheckLength(string field, string text, int least, int most)
    {
        var hasTooManyCodeUnits = text.Length > most * MostCodeUnitsPerCharacter;
        var length = hasTooManyCodeUnits ? text.Length : Length(text);

        if (length == 0 && least > 0)
            return new FieldError(field, T("Не може да е празно.", "Must not be empty."));
        if (length < least)
            return new FieldError(field, T($"Трябват поне {least} знака.", $"Needs at least {least} characters."));
        if (length <= most)
            return null;

        var tooLong = T(
            $"Позволени са до {Number(most)} знака, а тук са {Number(length)}.",
            $"At most {Number(most)} characters are allowed, and this has {Number(length)}."
        );
        return new FieldError(field, tooLong);
    }

    /// <summary>Cuts a text after a word if it can, and never through a character.</summary>
    public static string Shorten(string text, int most)
    {
        var end = EndOfFirstCharacters(text, most);
        if (end == text.Length)
            return text;

        // A space in the first half is too far back to cut at.
        var lastSpace = text.LastIndexOf(' ', end);
        if (lastSpace > end / 2)
            end = lastSpace;

        return text[..end].TrimEnd(' ', ',', ';', ':', '.', '–', '-') + "…";
    }

    private static int EndOfFirstCharacters(string text, int count)
    {
        var end = 0;
        for (var i = 0; i < count && end < text.Length; i++)
            end += StringInfo.GetNextTextElementLength(text, end);

        return end;
    }

    private static FieldError? CheckCharacters(string field, string text, string allowedControls)
    {
        if (FirstForbidden(text, allowedControls) is not { } forbidden)
            return null;

        var code = $"U+{(int)forbidden:X4}";
        var message = T(
            $"Съдържа непозволен служебен знак ({code}).",
            $"Holds a control character ({code}), which is not allowed."
        );
        return new FieldError(field, message);
    }

    // PostgreSQL, JSON and XML each refuse some of these characters, so none of them is let in.
    private static char? FirstForbidden(string text, string allowedControls)
    {
        for (var i = 0; i < text.Length; i++)
        {
            // A whole pair is one sound character, so its second half is skipped.
            if (char.IsSurrogatePair(text, i))
            {
                i++;
                continue;
            }

            var character = text[i];
            var isBroken = char.IsSurrogate(character) || character >= NonCharacter;
            var isForbiddenControl = char.IsControl(character) && !allowedControls.Contains(character);
            if (isBroken || isForbiddenControl)
                return character;
        }

        return null;
    }
}
