using System.Globalization;

namespace Unpopular.SharedKernel.Text;

/// <summary>
/// Every text is written in both languages where it is used, so a missing translation does not compile.
/// </summary>
public static class Language
{
    public const string Bulgarian = "bg";
    public const string English = "en";

    /// <summary>The language of the request, or of the terminal on the command line.</summary>
    public static string CurrentLanguage =>
        CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == Bulgarian ? Bulgarian : English;

    public static string SiteName => T("Непопулярно", "Unpopular");

    /// <summary>Picks the text in the current language.</summary>
    public static string T(string bulgarian, string english) => CurrentLanguage == Bulgarian ? bulgarian : english;

    /// <summary>Writes a number with its noun. Both languages have one form for 1 and one for all else.</summary>
    public static string Counted(long count, string one, string many)
    {
        var noun = count == 1 ? one : many;
        return $"{Number(count)} {noun}";
    }

    public static string Number(long value) => value.ToString("N0", CultureInfo.CurrentCulture);

    /// <summary>
    /// Gives the <c>lang</c> attribute that a screen reader needs for someone's Bulgarian text on an English page. Any
    /// other text needs none, and gets null.
    /// </summary>
    public static string? LanguageOf(string text)
    {
        if (CurrentLanguage == Bulgarian)
            return null;

        var hasCyrillic = text.AsSpan().ContainsAnyInRange('а', 'я');
        return hasCyrillic ? Bulgarian : null;
    }

    /// <summary>Speaks another language until the current async method returns.</summary>
    public static void SwitchTo(string language)
    {
        var culture = CultureInfo.GetCultureInfo(language);
        CultureInfo.CurrentCulture = culture;
        CultureInfo.CurrentUICulture = culture;
    }
}
